import type { Language } from '@clist/lab';
import { createSandbox, type Sandbox } from '@clist/lab/engine';
import { harnessFor } from './exercises/harness.js';
import type { Plan } from './exercises/plan.js';
import { NULL } from './exercises/spelling.js';
import { engineFiles, locate } from './files.js';
import type { Dialect, Request } from './request.js';

/** C or C++ as a language of the lab. */
export interface ClangLanguage extends Language {
  /**
   * This language with Clang loaded from `url`, where you serve a copy of the package's `engine`
   * folder. The same address gives the same object.
   *
   * @example
   * <CListLab language={c.at('/engines/c/')} />
   */
  at(url: string | URL): ClangLanguage;
}

/** C and C++ from one address share a worker, and so one copy of Clang. */
function createBoth(address?: string): Record<Dialect, ClangLanguage> {
  let sandbox: Sandbox | undefined;
  const create = (dialect: Dialect, title: string): ClangLanguage => ({
    name: dialect,
    title,
    words: {
      null: NULL[dialect],
      nothing: 'nothing',
      true: 'true',
      false: 'false',
      member: '->',
      self: 'this',
      array: 'array',
      new: '',
      splices: [],
    },
    run(job, host) {
      sandbox ??= createSandbox({
        name: 'Clang',
        worker: async () => (await import('./worker-text.js')).workerText,
        frame: () => locate('frame.html', address),
      });
      const extra: Request = { dialect, plan: job.extra as Plan | undefined };
      return sandbox.run({ ...job, extra }, host, () => engineFiles(dialect, address));
    },
    editor: async () => (await import('./editor-mode.js')).editorMode(),
    harness: harnessFor(dialect),
    at: (url) => servedAt(url)[dialect],
  });
  return { c: create('c', 'C'), cpp: create('cpp', 'C++') };
}

const served = new Map<string | undefined, Record<Dialect, ClangLanguage>>();

function both(address?: string) {
  if (!served.has(address)) served.set(address, createBoth(address));
  return served.get(address)!;
}

function servedAt(url: string | URL) {
  if (url instanceof URL || (typeof url === 'string' && url))
    return both(String(url).replace(/\/?$/, '/'));
  const given = typeof url === 'string' ? 'an empty string' : typeof url;
  throw new TypeError(`@clist/c: expected url to be the address of a folder, got ${given}`);
}

/**
 * C17, compiled by Clang, which is downloaded at the first run and runs only in a browser.
 *
 * @example
 * await trace(code, { language: c, stdin: '1 10\n4\n' });
 */
export const c: ClangLanguage = /* @__PURE__ */ (() => both().c)();

/**
 * C++17, with the same compiler as `c`.
 *
 * @example
 * await check(exercises.deleteValue, code, { language: cpp });
 */
export const cpp: ClangLanguage = /* @__PURE__ */ (() => both().cpp)();

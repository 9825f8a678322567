import type { Language } from '@clist/lab';
import { createSandbox, type Sandbox } from '@clist/lab/engine';
import { engineFiles, locate } from './files.js';
import { harness } from './harness.js';

/** Python as a language of the lab. */
export interface Python extends Language {
  /**
   * The same language, with its engine loaded from `url`, where you serve a copy of this package's
   * `engine` folder. One address always gives the same object.
   *
   * @example
   * <CListLab language={python.at('/engines/python/')} />
   */
  at(url: string | URL): Python;
}

const byAddress = new Map<string, Python>();

function at(url: string | URL): Python {
  if (!(url instanceof URL) && (typeof url !== 'string' || !url)) {
    const got = JSON.stringify(url) ?? typeof url;
    throw new TypeError(`@clist/python: expected url to be the address of a folder, got ${got}`);
  }
  const address = String(url).replace(/\/?$/, '/');
  if (!byAddress.has(address)) byAddress.set(address, create(address));
  return byAddress.get(address)!;
}

function create(address?: string): Python {
  let sandbox: Sandbox | undefined;
  // Not before a run, as a server that renders the lab has no document.
  const folder = () => (address ? new URL(address, document.baseURI) : undefined);
  return {
    name: 'python',
    title: 'Python',
    words: {
      null: 'None',
      nothing: 'None',
      true: 'True',
      false: 'False',
      member: '.',
      self: 'self',
      array: 'list',
      new: '',
      splices: ['insert', 'pop'],
    },
    run(job, host) {
      sandbox ??= createSandbox({
        name: 'Python',
        worker: async () => (await import('./worker-text.js')).workerText,
        frame: () => locate('frame.html', folder()),
      });
      return sandbox.run(job, host, () => engineFiles(folder()));
    },
    editor: async () => (await import('./editor-mode.js')).editorMode(),
    harness,
    at,
  };
}

/**
 * Python 3, on CPython. The engine is downloaded at the first run, and runs only in a browser.
 *
 * @example
 * <CListLab language={python} exercise={exercises.deleteValue} />
 */
export const python: Python = /* @__PURE__ */ create();

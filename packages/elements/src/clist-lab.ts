// The script for plain pages that have a lab. It holds the other elements too.
import { check, trace, type TraceOptions } from '@clist/lab';
import './clist.js';
import { fromFolder } from './engine-folder.js';
import { exercise, languageOf, named } from './lab-settings.js';
import './lab.js';

named.push(...fromFolder);

/** As the lab's own, but the language may be a name. */
type Options = Omit<TraceOptions, 'language'> & { language?: unknown };

const resolved = (options?: Options) => ({ ...options, language: languageOf(options?.language) });

const functions = {
  trace: async (code: string, options?: Options) => trace(code, resolved(options)),
  check: async (given: unknown, code: string, options?: Options) =>
    check(exercise(given, 'exercise')!, code, resolved(options)),
};

const { clist } = globalThis as unknown as { clist: Partial<typeof functions> };
if (!clist.trace) Object.assign(clist, functions);

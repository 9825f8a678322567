import type { Call } from '@clist/core/lessons';
import { isText, type Moment } from './heap.js';
import type { Field } from './recording.js';
import { valueText } from './value-text.js';

/** The calls that have not returned, outermost first, with the running one last. */
export function callsAt({ callers, within, site, variables, heap }: Moment): Call[] {
  if (within === undefined) return [];
  const own = variables.filter(({ local }) => local).map(({ name, value }): Field => [name, value]);
  return [...callers, { name: within, line: site.line, variables: own }].map((call) => ({
    name: call.name || '(anonymous)',
    line: call.line,
    variables: Object.fromEntries(
      call.variables
        .filter(
          ([name, value]) =>
            !isText(value, 'function') && !(name === heap.words.self && isText(value, 'undefined')),
        )
        .map(([name, value]) => [name, valueText(value, heap).replace(/^node /, '→ ')]),
    ),
  }));
}

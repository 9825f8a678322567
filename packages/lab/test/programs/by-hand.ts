// Recordings written by hand, as an engine for a language like C would give them.
import { javascript, restoreTrace } from '@clist/lab';

export const WORDS = {
  ...javascript.words,
  null: 'NULL',
  nothing: 'nothing',
  member: '->',
  new: '',
  splices: [],
};

export const UNSET = { unset: true };
export const to = (id) => ({ id });

/** The node `id`, which holds ten times that. */
export const node = (id, next, more = {}) => [
  id,
  {
    kind: 'object',
    name: 'Node',
    fields: [
      ['value', 10 * id],
      ['next', typeof next === 'number' ? to(next) : next],
    ],
    allocated: 1,
    ...more,
  },
];

/** Each row is a line of code, its variables, and the rest of its step. A row with `callers` is in a second call. */
export function recordingOf(rows, stop) {
  return {
    sites: rows.map(([text, variables, { kind = 'statement' } = {}], at) => ({
      kind,
      line: at + 1,
      text,
      target: /^(\S+) = /.exec(text)?.[1],
      variables: Object.keys(variables).map((name) => ({
        name,
        id: name.codePointAt(0),
        local: true,
      })),
    })),
    steps: rows.map(([, variables, { shapes = [], callers = [], result } = {}], site) => ({
      site,
      frame: callers.length + 1,
      values: Object.values(variables),
      shapes,
      callers,
      result,
      printed: 0,
    })),
    terminal: [],
    stop,
  };
}

export const lessonOf = (rows, stop) =>
  restoreTrace({
    v: 1,
    title: 'By hand',
    code: rows.map(([text]) => text).join('\n'),
    words: WORDS,
    recording: recordingOf(rows, stop),
  });

const head = to(1);
const callers = [{ frame: 1, name: 'main', line: 2, variables: [['head', head]] }];
const inDrop = { prev: head, gone: to(2) };

export const RING = [
  ['main', {}, { kind: 'call' }],
  ['head = build(4)', { head }, { shapes: [node(1, 2), node(2, 3), node(3, 4), node(4, 1)] }],
];
export const DROP = [
  ['drop', { prev: head }, { kind: 'call', callers }],
  ['gone = prev->next', inDrop, { callers }],
];
export const UNLINK = ['prev->next = gone->next', inDrop, { callers, shapes: [node(1, 3)] }];
export const FREE = ['free(gone)', inDrop, { callers, shapes: [node(2, 3, { freed: 5 })] }];
export const BACK = ['drop(head)', { head }];

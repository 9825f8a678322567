/* What a run leaves behind. All of it is plain data that JSON can hold. */

/**
 * What a variable or a field holds.
 * - A string, a finite number or a boolean is itself. A C `char` or string is a string.
 * - `null` is the language's null: `None`, `NULL`.
 * - `{ id }` is an object or an array, or a pointer to one. Ids start at 1, rise in the order in
 *   which objects are first met, and are never used again.
 * - `{ unset: true }` is memory that was never given a value.
 * - `{ text }` is anything else, as it should be shown. `'undefined'` is the lack of a value, and
 *   `'function'` is a function, class or module, which is never listed.
 */
export type Value =
  string | number | boolean | null | { id: number } | { unset: true } | { text: string };

/** A field of an object, a slot of an array by its index as text, or a variable. */
export type Field = [name: string, value: Value];

/** Where memory is managed by hand. */
export interface Lifetime {
  /** The line of the `malloc` or `new`. Only such a block can be lost. */
  allocated?: number;
  /** The line of the `free` or `delete` or, with no `allocated`, at which a local's call ended. The fields stay as they last were. */
  freed?: number;
}

/**
 * An object as it was at one step. An `object` has the name of its class or struct, or `''`. One
 * named `Map` or `Set` is a collection, with its keys as the names of its fields: so is a Python
 * `dict` or `set`. An `array` is any sequence, with at most `limits.nodes` of its slots. A `list` is a `CList`.
 */
export type Shape =
  | ({ kind: 'object'; name: string; fields: Field[] } & Lifetime)
  | ({ kind: 'array'; length: number; fields: Field[] } & Lifetime)
  | { kind: 'list'; size: number; ptr: number; travel: number; items: (string | number)[] };

/** A place in the learner's code at which a step is recorded. */
export interface Site {
  /**
   * When the step is taken:
   * - `statement`: after it has run, and so after the steps of any calls in it.
   * - `test`, `loop`, `switch`: after the condition of an `if`, a loop or a `switch`, with its `result` if known.
   * - `turn`: at the start of each turn of a loop that has no condition, such as `for x in xs`.
   * - `call`: on entering a function, with its parameters. Every call begins with one.
   * - `return`: on leaving by a `return`, with the `result`. A call that runs off its end needs none.
   * - `throw`, `jump`: before a `throw`, or a `break` or `continue`.
   */
  kind: 'statement' | 'test' | 'loop' | 'turn' | 'switch' | 'call' | 'return' | 'throw' | 'jump';
  /** From 1. */
  line: number;
  /** The code of the statement or the condition, on one line. For a `call`, the function's name, or `''`. */
  text: string;
  /** What the statement assigns to, as it is written: `prev->next`. */
  target?: string;
  /**
   * The variables in scope, the innermost first, with globals. `id` is the same at every site for
   * one declaration. `local` is whether it belongs to the running function. Give a pointer to a
   * pointer by what it leads to, under the name `*head`.
   */
  variables: { name: string; id: number; local: boolean }[];
}

/** A call that waits for another to return. */
export interface Caller {
  /** As `RecordedStep.frame`. */
  frame: number;
  /** The function's name, or `''`. */
  name: string;
  /** The line at which it waits. */
  line: number;
  /** Its own variables that are in scope there, as they are now. */
  variables: Field[];
}

/** One step of a run. */
export interface RecordedStep {
  /** An index into `sites`. */
  site: number;
  /** The call in which it ran, by a number that no other call has. The top level is 0, and C's `main` is a call. */
  frame: number;
  /** One for each of the site's variables. One that does not exist yet is `[]`. */
  values: (Value | [])[];
  /**
   * The calls that wait, outermost first, without the running one or the top level. Left out, they
   * are as at the step before. Of more than `limits.calls`, give the outermost two and the innermost.
   */
  callers?: Caller[];
  /** The objects that are held in any other way: by closures, statics, the top level, or calls that were left out. */
  roots?: number[];
  /** That of a condition or a `return`. */
  result?: Value;
  /**
   * The objects that are new or have changed, among those that the variables, `result`, `callers` and
   * `roots` lead to: the nearest `limits.objects`. Also any that has just been freed, even if nothing leads to it.
   */
  shapes: [id: number, shape: Shape][];
  /**
   * The arrays that were first indexed with a name, and that name: `i` for a variable, `.front` for
   * a field, after a `%` if it is wrapped there. `'splice'` if items went in or out at it. An engine
   * may leave this out, as plain uses such as `q->items[q->front]` are read from the sites' text.
   */
  indexed?: [id: number, name: string, how?: 'splice'][];
  /** The length of all the `terminal`'s text so far, in UTF-16 units. */
  printed: number;
}

/** A stretch of what a terminal would show. Line ends are `\n`, in the text. */
export interface TerminalText {
  text: string;
  /**
   * Left out for what the program wrote, to either stream. `typed` is a line of input with its line
   * end, put in when the program first reads from it. `entry` is written too, but stays one entry
   * of `Trace.output` however many lines it has. `prompt` is shown, but is no part of the output.
   */
  kind?: 'typed' | 'entry' | 'prompt';
}

/** A misuse of memory. The lab writes the sentence. */
export interface MemoryFault {
  cause: 'fault';
  /**
   * `too-small` is a block with less room than its type needs, `out-of-bounds` an index outside an
   * array, `bad-free` a `free` of what was never allocated, and `wild` any other bad address.
   */
  fault:
    | 'use-after-free'
    | 'double-free'
    | 'null'
    | 'uninitialised'
    | 'too-small'
    | 'out-of-bounds'
    | 'bad-free'
    | 'wild';
  line: number;
  access?: 'read' | 'write' | 'free';
  /** What was read, written or freed, as it is written: `gone->next`. */
  expression?: string;
  /** The pointer that was followed, as it is written: `gone`. */
  pointer?: string;
  /** The object, if it has been in a step. */
  id?: number;
  /** The lines at which the block was allocated, and freed. */
  allocated?: number;
  freed?: number;
  /** For `too-small`: the bytes that it has, those that it needs, and its type, such as `struct Node`. */
  size?: number;
  needed?: number;
  type?: string;
  /** For `out-of-bounds`, in slots. */
  index?: number;
  length?: number;
}

/** Why a program did not reach its end. `exit()` is an end like any other. */
export type Stop =
  /** `syntax` is whatever kept it from starting, such as a compiler's error. `message` is shown as it is. */
  | {
      cause: 'syntax' | 'error';
      message: string;
      line?: number;
      /** For an exercise: a name does not exist, or a function or method cannot be called. */
      reason?: 'unknown-name' | 'not-callable';
    }
  /** A limit. */
  | { cause: 'steps' | 'time' | 'memory' | 'depth' }
  /** It read past the end of `stdin`, without `endOfInput`. This is no error. */
  | { cause: 'input'; line?: number }
  | MemoryFault;

/** A whole run. */
export interface Recording {
  sites: Site[];
  steps: RecordedStep[];
  terminal: TerminalText[];
  /** Absent if the program ended by itself. */
  stop?: Stop;
}

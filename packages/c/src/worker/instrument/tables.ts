/* What the hooks in a program refer to by number. */
import type { Written } from '../source/expressions.ts';
import type { Statement } from '../source/statements.ts';
import type { Type } from './types.ts';

export interface Routine {
  name: string;
  line: number;
  scope: string;
  returns: Type;
}

export interface Variable {
  id: number;
  name: string;
  line: number;
  type: Type;
  /** Absent for a global. */
  scope?: string;
  /** For that of a `catch`, which Clang puts in the scope around: the handler's last line. */
  lastLine?: number;
  isParameter?: boolean;
  /** Whether it starts with no value. */
  isBlank?: boolean;
  /** How to get from the hook's address to the variable: add a number, or follow the pointer. */
  path: (number | 'follow')[];
}

/** A statement, and the scopes around the part of it that is running. */
export interface Place {
  statement: Statement;
  scopes: string[];
}

/** A read or write through a pointer. */
export interface Access extends Written {
  line: number;
  access: 'read' | 'write' | 'free';
  /** The struct whose member it is. */
  type?: string;
}

export interface Tables {
  routines: Routine[];
  variables: Variable[];
  places: Place[];
  accesses: Access[];
  /** The names of the arrays that are used as rings. */
  rings: Set<string>;
}

const NO_RESULT = 0xc000_0000;

/** The pointer that a routine gives if it runs off its end. It is far outside the memory. */
export const noResultOf = (routine: number): number => (NO_RESULT + routine * 16) | 0;

/** The routine that gave such a pointer. */
export const withoutResult = (pointer: number): number | undefined =>
  pointer >= NO_RESULT && pointer < NO_RESULT + 2 ** 20 ? (pointer - NO_RESULT) >> 4 : undefined;

/** The functions that a program calls as it runs, from the import module `lab`, with their LLVM types. */
export const HOOKS = {
  /** A routine begins, with this stack pointer. */
  enter: 'void (i32, ptr)',
  /** It returns what is at the address. */
  leave: 'void (ptr)',
  /** Gives the memory for a local struct or array of so many bytes, and may fill it with zeros. */
  local: 'ptr (i32, i32)',
  /** A variable is at the address. */
  declare: 'void (i32, ptr)',
  /** A place is reached. */
  reach: 'void (i32)',
  /** A condition was false (0) or true (1), or is not settled yet (2). */
  test: 'void (i32)',
  /** A `switch` has its value, which may be a character. */
  choose: 'void (i32, i32)',
  /** One of the learner's loops goes round. */
  turn: 'void ()',
  /** One of the library's does. */
  tick: 'void ()',
  /** An access, its address and size, the pointer that it starts from, and the size of what that points to. */
  check: 'void (i32, ptr, i32, ptr, i32)',
  /** An access, its index, and the array's length. */
  bound: 'void (i32, i32, i32)',
  /** An access, its index, the `std::vector`, and the size of a slot. */
  slot: 'void (i32, i32, ptr, i32)',
} as const;

export type Hook = keyof typeof HOOKS;

/* The pointers that an instruction follows, itself or through the library. */
import type { Context } from './context.ts';
import { callIn, operands, sizeOf, valueIn } from './ir.ts';
import type { Access } from './tables.ts';

export interface Use {
  address: string | undefined;
  size: string | number;
  access: Access['access'];
}

/** The C library's functions that follow their pointers: `w` writes, `r` reads, and the last goes for the rest. */
const FOLLOWS: [callee: RegExp, args: string][] = [
  [/^@scanf$/, 'rw'],
  [/^@[fs]scanf$/, '-rw'],
  [/^@(?:strn?cpy|strn?cat)$/, 'wr'],
  [/^@(?:strlen|strn?cmp|strcasecmp|strdup|strchr|strstr|atoi|puts)$/, 'r'],
  [/^@f?gets$/, 'w-'],
];

function usesInCall(callee: string, args: string[], context: Context): Use[] {
  const through = (at: number, access: Use['access'], size: Use['size'] = 1): Use[] =>
    args[at]?.startsWith('ptr ') ? [{ address: valueIn(args[at]), size, access }] : [];

  // `delete` runs the destructor first.
  if (/^@_Z.*D[012](?:B\w+)?Ev$/.test(callee)) return through(0, 'free');
  if (context.own.has(callee)) return [];
  if (/^@llvm\.mem(?:cpy|move|set)\./.test(callee)) {
    const size = valueIn(args[2]) ?? 1;
    return [...through(1, 'read', size), ...through(0, 'write', size)];
  }
  if (callee === '@printf') {
    const format = context.literals.get(valueIn(args[0]) ?? '') ?? '';
    const kinds = format
      .replaceAll('%%', '')
      .match(/(?<=%[^a-z%]*)\*|(?<=%[^a-z%]*[hlzjt]*)[a-gi-km-su-y]/gi);
    return (kinds ?? []).flatMap((kind, at) => (kind === 's' ? through(at + 1, 'read') : []));
  }
  const follows = FOLLOWS.find(([pattern]) => pattern.test(callee))?.[1];
  return args.flatMap((arg, at) => {
    const how = follows?.[at] ?? follows?.at(-1);
    if (how) return how === '-' ? [] : through(at, how === 'w' ? 'write' : 'read');
    // A reference, or the object of a method.
    return /\bdereferenceable\(/.test(arg) ? through(at, 'read') : [];
  });
}

export function usesIn(instruction: string, context: Context): Use[] {
  const [, verb, rest] = /^\s+(?:\S+ = )?(load|store) (?:volatile )?(.*)/.exec(instruction) ?? [];
  if (!verb) {
    const call = callIn(instruction);
    return call ? usesInCall(call.callee, call.args, context) : [];
  }
  const [value, address] = operands(rest!);
  const size = sizeOf(/^(?:i\d+|ptr|float|double)\b/.exec(value!)?.[0] ?? 'i8');
  return [{ address: valueIn(address), size, access: verb === 'load' ? 'read' : 'write' }];
}

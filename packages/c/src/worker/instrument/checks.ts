/* The checks that go before each use of a pointer in the learner's code. */
import { accessAt, chainAt, freedIn } from '../source/expressions.ts';
import type { Context } from './context.ts';
import { callHook, callIn, operands, sizeOf, stripped, valueIn } from './ir.ts';
import type { Access } from './tables.ts';
import { plainName } from './types.ts';

interface Use {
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

const VECTOR_INDEX = /^@_ZNK?St3__26vectorI(?!b).*ixB\w+Em$/;

function usesInCall(callee: string, args: string[], context: Context): Use[] {
  const through = (at: number, access: Use['access'], size: Use['size'] = 1): Use[] =>
    args[at]?.startsWith('ptr ') ? [{ address: valueIn(args[at]), size, access }] : [];

  // `delete` runs the destructor first.
  if (/^@_ZN.*D[012](?:B\w+)?Ev$/.test(callee)) return through(0, 'free');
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

function usesIn(instruction: string, context: Context): Use[] {
  const [, verb, rest] = /^\s+(?:\S+ = )?(load|store) (?:volatile )?(.*)/.exec(instruction) ?? [];
  if (!verb) {
    const call = callIn(instruction);
    return call ? usesInCall(call.callee, call.args, context) : [];
  }
  const [value, address] = operands(rest!);
  const size = sizeOf(/^(?:i\d+|ptr|float|double)\b/.exec(value!)?.[0] ?? 'i8');
  return [{ address: valueIn(address), size, access: verb === 'load' ? 'read' : 'write' }];
}

/** Gives the checks for an instruction. `definitions` has the function's instructions, by the name of their result. */
export function createChecks(context: Context, definitions: Map<string, string>) {
  const { tokens, tables } = context;

  /** The steps of address arithmetic that lead to an address, last first, and the pointer that they start from. */
  function trace(address: string) {
    const steps: { line: string; type: string; indices: string[] }[] = [];
    for (;;) {
      const line = definitions.get(address) ?? '';
      const text = / = getelementptr (?:(?:inbounds|nuw|nusw) )*(.*)/.exec(stripped(line))?.[1];
      const [type, base, ...indices] = operands(text ?? '');
      if (!valueIn(base)) return { steps, root: address };
      steps.push({ line, type: type!, indices });
      address = valueIn(base)!;
    }
  }

  function check({ address, size, access }: Use, instruction: string): string[] {
    const here = context.positionOf(instruction);
    if (!address || !here) return [];
    const { steps, root } = trace(address);
    const source = definitions.get(root);
    const freed = freedIn(here.statement?.text ?? '');
    const isIndexed = address.startsWith('%arrayidx');
    const at = context.positionOf(steps.find(({ line }) => context.positionOf(line))?.line) ?? here;
    const from = context.positionOf(source);
    // A store is placed at its `=`, so its `*` is found from the pointer.
    const star = from && !steps.length && tokens[from.token - 1]?.text === '*';
    const written = accessAt(tokens, star ? from.token - 1 : at.token, isIndexed);
    if (source?.includes(' = load ') && from) {
      const pointer = chainAt(tokens, from.token);
      if (!steps.length && !star && callIn(instruction)) written.expression = pointer;
      written.pointer ??= pointer;
    }
    // A virtual destructor is looked up in the object.
    const isFreeing = !!freed && !steps.length && /^\s+%vtable/.test(instruction);
    const struct = /^%"?(struct|class|union)\.(.*?)(?:\.\d+)?"?$/.exec(steps.at(-1)?.type ?? '');
    const id = tables.accesses.length;
    const checks = steps.flatMap(({ type, indices: [, index] }) => {
      // An array of one slot or none may stand for a longer one.
      const length = Number(/^\[(\d+) x/.exec(type)?.[1]);
      const isChecked = length > 1 && index?.startsWith('i32 ') && index !== 'i32 0';
      return isChecked ? [callHook('bound', id, valueIn(index)!, length)] : [];
    });
    if (!root.startsWith('@') && !/ = alloca (?!.*, i32 %)/.test(source ?? ''))
      checks.unshift(
        callHook(
          'check',
          id,
          address,
          size,
          root,
          steps.length ? sizeOf(steps.at(-1)!.type) : size,
        ),
      );
    if (!checks.length) return [];
    tables.accesses.push({
      line: at.line,
      ...(freed && (isFreeing || access === 'free')
        ? { access: 'free', expression: freed, pointer: freed }
        : { access, ...written }),
      type: struct ? `${struct[1]} ${plainName(struct[2]!.split('::').at(-1))}` : undefined,
    });
    return checks;
  }

  /** A vector has spare room after its end, so its index is checked against its size. */
  function checkVector(instruction: string): string[] {
    const call = callIn(instruction);
    const here = context.positionOf(instruction);
    const each = /dereferenceable\((\d+)\) ptr @/.exec(instruction)?.[1];
    if (!call || !here || !each || !VECTOR_INDEX.test(call.callee)) return [];
    const [vector, index] = call.args.map(valueIn);
    if (!vector || !index) return [];
    const { expression } = accessAt(tokens, here.token, true);
    const id = tables.accesses.push({ line: here.line, access: 'read', expression }) - 1;
    return [callHook('slot', id, index, vector, each)];
  }

  return (instruction: string): string[] => [
    ...usesIn(instruction, context).flatMap((use) => check(use, instruction)),
    ...checkVector(instruction),
  ];
}

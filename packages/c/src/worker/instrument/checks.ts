/* The checks that go before each use of a pointer in the learner's code. */
import { accessAt, chainAt, freedIn } from '../source/expressions.ts';
import type { Context } from './context.ts';
import { callHook, callIn, operands, sizeOf, stripped, valueIn } from './ir.ts';
import type { Access } from './tables.ts';
import { plainName } from './types.ts';
import { usesIn, type Use } from './uses.ts';

const VECTOR_INDEX = /^@_ZNK?St3__26vectorI(?!b).*ixB\w+Em$/;

/** One `getelementptr`. */
interface Move {
  line: string;
  type: string;
  indices: string[];
}

/** The moves that lead to an address, last first, and the pointer that they start from. */
function pathTo(address: string, definitions: Map<string, string>) {
  const moves: Move[] = [];
  for (;;) {
    const line = definitions.get(address) ?? '';
    const text = / = getelementptr (?:(?:inbounds|nuw|nusw) )*(.*)/.exec(stripped(line))?.[1];
    const [type, base, ...indices] = operands(text ?? '');
    if (!base) return { moves, root: address };
    moves.push({ line, type: type!, indices });
    // With no name, it is a constant: a member of a global.
    address = valueIn(base) ?? '@';
  }
}

/** A use in the learner's words. `source` is the instruction that gave the pointer. */
function describe(
  use: Use,
  instruction: string,
  moves: Move[],
  source: string,
  context: Context,
): Access {
  const { tokens } = context;
  const here = context.positionOf(instruction)!;
  const freed = freedIn(here.statement?.text ?? '');
  // A virtual destructor is looked up in the object.
  if (freed && (use.access === 'free' || /^\s+%vtable/.test(instruction)))
    return { line: here.line, access: 'free', expression: freed, pointer: freed };

  const named = moves.filter(({ line }) => !/^\s+%arraydecay/.test(line));
  const at = named.map(({ line }) => context.positionOf(line)).find(Boolean) ?? here;
  const from = source.includes(' = load ') ? context.positionOf(source) : undefined;
  const loaded = from && chainAt(tokens, from.token);
  // A store is placed at its `=`, so its `*` is found from the pointer.
  const star = from && !moves.length && tokens[from.token - 1]?.text === '*';
  const written = accessAt(
    tokens,
    star ? from.token - 1 : at.token,
    use.address!.startsWith('%arrayidx'),
  );
  const isArgument = !moves.length && !star && callIn(instruction);
  const struct = /^%"?(struct|class|union)\.(.*?)(?:\.\d+)?"?$/.exec(moves.at(-1)?.type ?? '');
  return {
    line: at.line,
    access: use.access,
    expression: isArgument ? loaded : written.expression,
    pointer: written.pointer ?? loaded,
    type: struct ? `${struct[1]} ${plainName(struct[2]!.split('::').at(-1))}` : undefined,
  };
}

/** Gives the checks for an instruction. `definitions` has the function's instructions, by the name of their result. */
export function createChecks(context: Context, definitions: Map<string, string>) {
  const { tokens, tables } = context;

  function check(use: Use, instruction: string): string[] {
    const { address, size } = use;
    if (!address || !context.positionOf(instruction)) return [];
    const { moves, root } = pathTo(address, definitions);
    const source = definitions.get(root) ?? '';
    const id = tables.accesses.length;
    // A copy of no bytes may start just past an array.
    const mayBeEmpty = String(size).startsWith('%');
    const checks = moves.flatMap(({ type, indices: [, index] }) => {
      // An array of one slot or none may stand for a longer one.
      const length = Number(/^\[(\d+) x/.exec(type)?.[1]);
      const isChecked = length > 1 && !mayBeEmpty && index?.startsWith('i32 ') && index !== 'i32 0';
      return isChecked ? [callHook('bound', id, valueIn(index)!, length)] : [];
    });
    const isVariable = root.startsWith('@') || / = alloca (?!.*, i32 %)/.test(source);
    const each = moves.length ? sizeOf(moves.at(-1)!.type) : size;
    if (!isVariable) checks.unshift(callHook('check', id, address, size, root, each));
    if (checks.length) tables.accesses.push(describe(use, instruction, moves, source, context));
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

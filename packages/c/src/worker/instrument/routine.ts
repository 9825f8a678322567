/* Puts the hooks into one of the learner's functions. Clang's names for blocks say what each is for. */
import { createChecks } from './checks.ts';
import type { Context, Position } from './context.ts';
import { callHook, callIn, debugOf, NAME, operands, sizeOf, stripped, valueIn } from './ir.ts';
import { noResultOf, type Variable } from './tables.ts';
import { plainName } from './types.ts';

const RESULT = new RegExp(`^\\s+(${NAME}) = `);
const DECLARE = new RegExp(
  `^\\s+#dbg_declare\\(ptr (${NAME}), (!\\d+), !DIExpression\\((.*?)\\), (!\\d+)`,
);
const LABEL = /^([-\w.$]+|"[^"]*"):/;

/** Nothing may come before these, or they are the rest of an instruction. */
const UNBROKEN = /^\s+(?:\S+ = (?:phi|landingpad) |cleanup|catch |filter |i\d+ |\])/;
const UNWINDING = /^(?:lpad|ehcleanup|eh\.resume|terminate|catch\.(?:dispatch|fallthrough))/;
const WHEN_TRUE = /^%(?:if\.then|(?:while|for|do)\.body)/;
const WHEN_FALSE = /^%(?:if\.(?:else|end)|(?:while|for|do)\.(?:end|exit)|for\.cond\.cleanup)/;
/** "Press any key", which would only hold the run up. */
const PAUSE = /^_?getche? ?\( ?\)$/;

const outcome = (label: string) => (WHEN_TRUE.test(label) ? 1 : WHEN_FALSE.test(label) ? 0 : 2);

function pathOf(expression: string): Variable['path'] {
  return Array.from(expression.matchAll(/DW_OP_deref|DW_OP_plus_uconst, (\d+)/g), ([, offset]) =>
    offset ? Number(offset) : 'follow',
  );
}

function handlerEnd(position: Position | undefined, { tokens }: Context): number | undefined {
  if (!position?.statement?.text.startsWith('catch')) return undefined;
  const brace = tokens.find(({ text }, at) => at > position.token && text === '{');
  return tokens[brace?.partner ?? -1]?.line;
}

/** `lines` runs from the `define` to the closing brace. */
export function instrumentRoutine(lines: string[], context: Context): string[] {
  const { metadata, tables } = context;
  const [head, ...body] = lines as [string, ...string[]];
  const scope = debugOf(head)!;
  const info = metadata.get(scope)!;
  const returns = context.typeOf(metadata.list(metadata.get(info.type)?.types)[0]);
  const routine = { name: plainName(info.name), line: Number(info.line), scope, returns };
  const id = tables.routines.push(routine) - 1;

  const definitions = new Map(body.map((line) => [RESULT.exec(line)?.[1] ?? '', line]));
  const named = new Set(body.map((line) => DECLARE.exec(line)?.[1]));
  const checksFor = createChecks(context, definitions);
  // Old C may call with too few arguments. LLVM mends such a call only if the parameters are bare.
  const out = [stripped(head).replace(/(?<=\(.*) (?:noundef|signext|zeroext)\b/g, '')];
  /** The loops whose condition is always true, and so has no instructions, by their first block. */
  const endless = new Map<string, Position>();
  let temporaries = 0;
  let block: string | undefined;
  let last: Position | undefined;

  function compute(instruction: string): string {
    out.push(`%lab.${++temporaries} = ${instruction}`);
    return `%lab.${temporaries}`;
  }

  function reach(position: Position) {
    if (last?.statement === position.statement && last?.scope === position.scope) return;
    const place = { statement: position.statement!, scopes: metadata.scopes(position.scope) };
    out.push(callHook('reach', tables.places.push(place) - 1));
    last = position;
  }

  function declare([, address, reference, expression, location]: RegExpExecArray) {
    const variable = metadata.get(reference)!;
    if (!variable.name || (variable.flags?.includes('Artificial') && variable.name !== 'this'))
      return;
    const isBlank = !variable.arg && !expression && !!definitions.get(address!)?.includes('alloca');
    const id = context.addVariable(variable, {
      scope: variable.scope,
      lastLine: handlerEnd(context.locate(location), context),
      isParameter: !!variable.arg,
      isBlank,
      path: pathOf(expression!),
    });
    out.push(callHook('declare', id, address!));
  }

  /** A named struct or array is given a block of its own, so that its address is never used again. */
  function allocate(name: string, text: string, line: string, position?: Position) {
    const [type, count] = operands(text) as [string, string];
    const isSized = count.startsWith('i32 ');
    if (!named.has(name) || !(isSized || /^[%[]/.test(type))) {
      out.push(line);
      if (name === '%retval' && type === 'ptr')
        out.push(`store ptr inttoptr (i32 ${noResultOf(id)} to ptr), ptr %retval`);
    } else {
      const size = isSized ? compute(`mul ${count}, ${sizeOf(type)}`) : sizeOf(type);
      const isZeroed = isSized && /\] ?= ?\{/.test(position?.statement?.text ?? '');
      out.push(`${name} = ${callHook('local', size, +isZeroed)}`);
    }
  }

  function branch(line: string, position: Position | undefined, isBack: boolean) {
    const { kind, text } = position?.statement ?? {};
    const [condition, yes, no] = operands(line.replace(/^\s+br /, '')).map(valueIn);
    if (no) {
      const value = /^\s+br i1 (true|false)/.exec(line)?.[1] ?? condition;
      const [a, b] = [outcome(yes!), outcome(no)];
      if (a + b < 4) out.push(callHook('test', compute(`select i1 ${value}, i32 ${a}, i32 ${b}`)));
    } else if (kind === 'jump' || kind === 'return') reach(position!);
    else if (kind === 'loop' && (condition!.startsWith('%while.body') || text === 'true'))
      endless.set(condition!.slice(1), position!);
    if (isBack || kind === 'jump') out.push(callHook('turn'));
  }

  function choose(value: string) {
    const isChar = / = sext i8 /.test(definitions.get(value) ?? '');
    out.push(callHook('choose', value, +isChar));
  }

  function leave(value: string) {
    if (value !== 'void') out.push(`store ${value}, ptr @lab.result`);
    const large = new RegExp(`sret\\(.*?\\)[^,%]* (${NAME})`).exec(head)?.[1];
    out.push(callHook('leave', large ?? '@lab.result'));
  }

  function hook(original: string, line: string) {
    const position = context.positionOf(original);
    const kind = position?.statement?.kind;
    if (/^\s+br /.test(line)) return branch(line, position, original.includes('!llvm.loop'));
    if (kind && (kind !== 'close' || callIn(line))) reach(position!);
    const chosen = /^\s+switch i32 (?!%cleanup)([^,]+),/.exec(line)?.[1];
    if (chosen) choose(chosen);
    out.push(...checksFor(original));
  }

  for (const original of body) {
    const line = stripped(original);
    const label = LABEL.exec(line)?.[1];
    const declared = DECLARE.exec(line);
    const allocated = / = alloca (.*)/.exec(line);
    if (label) {
      out.push(line);
      if (!block) out.push(callHook('enter', id, compute('call ptr @llvm.stacksave.p0()')));
      [block, last] = [label, undefined];
      if (endless.has(label) && /^(?:while\.body|for\.cond)\d*$/.test(label)) {
        reach(endless.get(label)!);
        out.push(callHook('test', 1));
      }
    } else if (declared) declare(declared);
    else if (allocated)
      allocate(RESULT.exec(line)![1]!, allocated[1]!, line, context.positionOf(original));
    else if (!/^\s+#dbg_/.test(line)) {
      if (/^\s/.test(line) && !UNBROKEN.test(line) && !UNWINDING.test(block!)) hook(original, line);
      const returned = /^\s+ret (.*)/.exec(line)?.[1];
      if (returned) leave(returned);
      const isPause = PAUSE.test(context.positionOf(original)?.statement?.text ?? '');
      const pauses = isPause && !context.own.has(callIn(line)?.callee ?? '');
      out.push(pauses ? line.replace(/@_?getche?\(/, '@lab_pause(') : line);
    }
  }
  return out;
}

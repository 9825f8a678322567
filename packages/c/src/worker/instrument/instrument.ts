/* Rewrites the LLVM text that Clang makes of a program, so that it reports what it does. */
import { Context } from './context.ts';
import { callHook, debugOf, HOOK_DECLARATIONS, NAME, stripped } from './ir.ts';
import { Metadata } from './metadata.ts';
import { instrumentRoutine } from './routine.ts';
import type { Tables } from './tables.ts';

const SYMBOL = new RegExp(`(?=@)${NAME}`);
const symbolIn = (line: string) => SYMBOL.exec(line)![0];

/** The learner's `read` or `time` must not take the place of the C library's. */
const madePrivate = (line: string) =>
  /^@(?:main|__main_\w+)$/.test(symbolIn(line))
    ? line
    : line.replace(/^(define |\S+ = )hidden /, '$1internal ');

function isStepped(head: string, metadata: Metadata): boolean {
  const info = metadata.get(debugOf(head));
  // A virtual destructor has a twin, which calls it and then frees the object.
  const isMade = /Artificial|Thunk/.test(info?.flags ?? '') || info?.linkageName?.endsWith('D0Ev');
  return metadata.isOwn(info) && !!info!.name && !isMade;
}

/** The hook that announces one of the learner's globals or statics. */
function announce(global: string, context: Context): string[] {
  const { metadata } = context;
  const literal = / c"(.*)\\00"/.exec(global)?.[1];
  if (literal) context.literals.set(symbolIn(global), literal.replace(/\\\w\w/g, ' '));
  const info = metadata.get(metadata.get(debugOf(global))?.var);
  if (!info?.name || info.name.startsWith('__') || !metadata.isOwn(info)) return [];
  const isStatic = /Subprogram|LexicalBlock/.test(metadata.get(info.scope)?.kind ?? '');
  // A class's static member can be named from where the class declares it.
  const line = Number((metadata.get(info.declaration) ?? info).line);
  const more = { line, scope: isStatic ? info.scope : undefined };
  return [callHook('declare', context.addVariable(info, more), symbolIn(global))];
}

export function instrument(ir: string, code: string): { ir: string; tables: Tables } {
  const metadata = new Metadata();
  // An `invoke` takes two lines, and has its position on the second.
  const lines = ir
    .replace(/\n +to label /g, ' to label ')
    .split('\n')
    .filter((line) => !line.startsWith('!') || metadata.add(line));
  const context = new Context(metadata, code);
  for (const line of lines)
    if (line.startsWith('define') && isStepped(line, metadata)) context.own.add(symbolIn(line));

  const out: string[] = [];
  const globals: string[] = [];
  for (let at = 0; at < lines.length; at++) {
    let line = lines[at]!;
    if (line.startsWith('@')) globals.push(...announce(line, context));
    if (/^(?:@|define)/.test(line)) line = madePrivate(line);
    if (line.startsWith('define') && context.own.has(symbolIn(line))) {
      const body = lines.slice(at + 1, (at = lines.indexOf('}', at)) + 1);
      out.push(instrumentRoutine([line, ...body], context).join('\n'));
    } else if (!/^\s+#dbg_|^declare.*@llvm\.stacksave/.test(line)) {
      if (/^\s+br .*!llvm\.loop/.test(line)) out.push(callHook('tick'));
      out.push(stripped(line));
    }
  }
  out.push(
    ...HOOK_DECLARATIONS,
    'declare ptr @llvm.stacksave.p0()',
    'define internal i32 @lab_pause() {\nret i32 13\n}',
    '@lab.result = internal global [32 x i8] zeroinitializer, align 16',
    `define void @lab.globals() "wasm-export-name"="globals" {\n${globals.join('\n')}\nret void\n}`,
  );
  return { ir: out.join('\n'), tables: context.tables };
}

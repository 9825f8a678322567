/* Reading and writing LLVM's text. */
import { HOOKS, type Hook } from './tables.ts';

/** A local or global name, as a pattern. */
export const NAME = '[%@](?:[-\\w.$]+|"[^"]*")';

export const debugOf = (line: string): string | undefined => /!dbg (!\d+)[^"]*$/.exec(line)?.[1];

/** Without its references to metadata, which the back end would spend time on. */
export const stripped = (line: string): string =>
  line.includes(' !') ? line.replace(/(?:,? ![a-z][\w.]* !\d+)+( \{)?$/, '$1') : line;

export const sizeOf = (type: string): string =>
  `ptrtoint (ptr getelementptr (${type}, ptr null, i32 1) to i32)`;

/** Cuts at the commas that are outside all brackets and quotes, up to a bracket that was not opened. */
export function operands(text: string): string[] {
  const parts = [''];
  let depth = 0;
  for (const [piece] of text.matchAll(/"[^"]*"|[^",()[\]{}<>]+|./g)) {
    if ('([{<'.includes(piece)) depth++;
    else if (')]}>'.includes(piece) && --depth < 0) break;
    if (piece === ',' && !depth) parts.push('');
    else parts[parts.length - 1] += piece;
  }
  return parts.map((part) => part.trim());
}

const LAST_NAME = new RegExp(`(?:${NAME}|\\bnull|(?<= )-?\\d+)$`);

/** The name or number that a typed operand ends with. */
export const valueIn = (operand = ''): string | undefined => LAST_NAME.exec(operand)?.[0];

const signature = (hook: Hook) =>
  /^(\w+) \((.*)\)$/.exec(HOOKS[hook])!.slice(1) as [string, string];

export function callHook(hook: Hook, ...values: (string | number)[]): string {
  const [result, parameters] = signature(hook);
  const types = parameters.split(', ');
  return `call ${result} @lab.${hook}(${values.map((value, at) => `${types[at]} ${value}`).join(', ')})`;
}

export const HOOK_DECLARATIONS = (Object.keys(HOOKS) as Hook[]).map((hook) => {
  const [result, parameters] = signature(hook);
  return `declare ${result} @lab.${hook}(${parameters}) nounwind "wasm-import-module"="lab" "wasm-import-name"="${hook}"`;
});

const CALL = new RegExp(
  `^\\s+(?:${NAME} = )?(?:call|invoke) [^@]*?(${NAME})\\((?=[^)]|\\)(?! ?[%@]))`,
);

/** The function that an instruction calls, and its arguments with their types. */
export function callIn(line: string): { callee: string; args: string[] } | undefined {
  const match = CALL.exec(line);
  return match ? { callee: match[1]!, args: operands(line.slice(match[0].length)) } : undefined;
}

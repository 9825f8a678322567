import type { Lesson } from '@clist/core/lessons';

/**
 * A built-in lesson's listing with a call on its input, as a program for the lab.
 *
 * @example
 * <CListLab code={lessonProgram(josephus({ people: 7 }))} />
 */
export function lessonProgram({ title, code = [], input }: Lesson<unknown>): string {
  const name = /^function (\w+)\(/m.exec(code.join('\n'))?.[1];
  if (!name) throw new TypeError(`@clist/lab: the code of "${title}" declares no function to call`);
  const fields = Object.entries(input ?? {}).filter(([, value]) => value !== undefined);
  const written = fields.map(
    ([key, value]) =>
      `  ${key}: ${JSON.stringify(value).replace(/("(?:\\.|[^"\\])*")|([,:])/g, (_, text?: string, mark?: string) => text ?? `${mark} `)},`,
  );
  return [...code, '', `console.log(${name}({`, ...written, '}));', ''].join('\n');
}

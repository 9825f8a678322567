import type { Program } from 'acorn';
import type MagicString from 'magic-string';
import { moduleNamed, refusalOf } from '../module-names.js';
import { TRACER } from '../protocol.js';
import { CodeError } from './parse.js';

/** Makes a module a script, line for line. */
export function unwrapModule(program: Program, code: string, edits: MagicString) {
  const imports: string[] = [];
  const ends: number[] = [];
  const replace = (from: number, to: number, text = '') =>
    edits.update(from, to, text + code.slice(from, to).replace(/[^\n]/g, ''));

  for (const node of program.body) {
    if (node.type === 'ImportDeclaration') {
      const from = `${node.source.value as string}`;
      if (!moduleNamed(from) && node.specifiers.length) {
        throw new CodeError(refusalOf(from), node.loc!.start.line);
      }
      const names = node.specifiers.map((one) => {
        const part =
          one.type === 'ImportSpecifier'
            ? `.${code.slice(one.imported.start, one.imported.end)}`
            : '';
        return `var ${one.local.name} = ${TRACER}.require("${from}")${part};`;
      });
      imports.push(...names);
      replace(node.start, node.end, ';');
    } else if (node.type === 'ExportDefaultDeclaration') {
      const isNamed = 'id' in node.declaration && node.declaration.id;
      replace(node.start, node.declaration.start, isNamed ? '' : 'module.exports = ');
      ends.push(node.end);
    } else if (node.type === 'ExportNamedDeclaration' && node.declaration) {
      replace(node.start, node.declaration.start);
    } else if (node.type.startsWith('Export')) replace(node.start, node.end, ';');
  }
  return {
    /** These go first, as imports are hoisted. */
    imports: imports.join(''),
    /** To call after all other edits, which may close brackets at the same places. */
    finish: () => ends.forEach((end) => edits.appendLeft(end, ';')),
  };
}

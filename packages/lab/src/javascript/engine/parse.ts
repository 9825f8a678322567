import { parse as parseJavaScript, type Program } from 'acorn';
import { transform } from 'sucrase';

/** A mistake that keeps a program from starting. */
export class CodeError extends Error {
  line: number;
  constructor(message: string, line: number) {
    super(message);
    this.line = line;
  }
}

interface ParserError extends Error {
  pos?: number;
  loc?: { line: number };
}

function parseEither(code: string, mayReturn: boolean): Program {
  const options = {
    ecmaVersion: 'latest',
    locations: true,
    preserveParens: true,
    allowAwaitOutsideFunction: true,
    allowReturnOutsideFunction: mayReturn,
  } as const;
  try {
    return parseJavaScript(code, options);
  } catch (error) {
    if (!/'import' and 'export'/.test((error as Error).message)) throw error;
    return parseJavaScript(code, { ...options, sourceType: 'module' });
  }
}

const withoutTypes = (code: string) =>
  transform(code, {
    transforms: ['typescript'],
    disableESTransforms: true,
    keepUnusedImports: true,
  }).code;

/** `new Queue<number>(3)` is also JavaScript, for two comparisons that nobody means. */
const TYPED_CALL = /\w<(number|string|boolean|any|unknown|[A-Z]\w*)[\w |,[\]]*>\(/;

/** Code that was copied from a web page may come in its tags. */
const withoutTags = (code: string) =>
  code.replace(/^(\s*)<script\b[^>\n]*>([^]*)<\/script>\s*$/i, '$1$2');

/** Parses JavaScript or TypeScript. The `code` that comes back has no types, and the same lines. */
export function parse(given: string, mayReturn: boolean): { code: string; program: Program } {
  const errors: ParserError[] = [];
  const ways = TYPED_CALL.test(given) ? [withoutTypes, String] : [String, withoutTypes];
  for (const prepare of ways) {
    try {
      const code = prepare(withoutTags(given));
      return { code, program: parseEither(code, mayReturn) };
    } catch (error) {
      errors[prepare === String ? 0 : 1] = error as ParserError;
    }
  }
  // The parser that got farther knew the language.
  const [plain, typed] = errors as [ParserError, ParserError];
  const error = (typed.pos ?? 0) > (plain.pos ?? 0) + 1 ? typed : plain;
  const message = error.message.replace(/ \(\d+:\d+\)$/, '');
  throw new CodeError(`Syntax error: ${message}.`, error.loc?.line ?? 1);
}

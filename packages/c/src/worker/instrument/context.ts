import { ringArrays } from '../source/expressions.ts';
import { findStatements, type Statement } from '../source/statements.ts';
import { tokenAt, tokenise, type Token } from '../source/tokens.ts';
import { debugOf } from './ir.ts';
import type { Info, Metadata } from './metadata.ts';
import type { Tables, Variable } from './tables.ts';
import { createTypes, plainName, type Type } from './types.ts';

/** Where in the learner's code an instruction comes from. */
export interface Position {
  line: number;
  token: number;
  scope: string;
  statement?: Statement;
}

/** What is known of a whole module while its functions are rewritten. */
export class Context {
  readonly metadata: Metadata;
  readonly tokens: Token[];
  readonly tables: Tables;
  readonly typeOf: (reference: string | undefined) => Type;
  /** The learner's own functions, by symbol. */
  readonly own = new Set<string>();
  /** The text of string literals, by symbol. */
  readonly literals = new Map<string, string>();
  private readonly statements: (Statement | undefined)[];

  constructor(metadata: Metadata, code: string) {
    this.metadata = metadata;
    this.typeOf = createTypes(metadata);
    this.tokens = tokenise(code);
    this.statements = findStatements(this.tokens);
    const rings = ringArrays(this.tokens);
    this.tables = { routines: [], variables: [], places: [], accesses: [], rings };
  }

  positionOf(instruction: string | undefined): Position | undefined {
    return this.locate(debugOf(instruction ?? ''));
  }

  locate(reference: string | undefined): Position | undefined {
    const location = this.metadata.get(reference);
    const line = Number(location?.line);
    if (!line) return undefined;
    const token = tokenAt(this.tokens, line, Number(location!.column ?? 1));
    return { line, token, scope: location!.scope!, statement: this.statements[token] };
  }

  /** Gives the variable's number. */
  addVariable(info: Info, more: Partial<Variable>): number {
    const { variables } = this.tables;
    const [id, name, line] = [variables.length, plainName(info.name), Number(info.line ?? 0)];
    variables.push({ id, name, line, type: this.typeOf(info.type), path: [], ...more });
    return id;
  }
}

/* Makes the steps of a recording, and sends them out in batches. */
import type { Caller, Field, RecordedStep, Recording, Site, Value } from '@clist/lab';
import type { Variable } from '../instrument/tables.ts';
import type { Type } from '../instrument/types.ts';
import { entryOf, inScope, lineOf, type Frame } from './frame.ts';
import { Halt } from './halt.ts';
import { Reader, type World } from './reader.ts';
import { Scanner } from './scanner.ts';
import type { Terminal } from './terminal.ts';

const BATCH = 50;

/** A step's result, or where it is in memory. */
export type Result = { value: Value } | { address: number; type: Type };

export class Recorder {
  readonly scanner: Scanner;
  /** The milliseconds that making steps has taken, which are not the program's. */
  spent = 0;
  private readonly world: World;
  private readonly terminal: Terminal;
  private readonly send: (part: Partial<Recording>) => void;
  private readonly siteIndices = new Map<string, number>();
  private readonly unsent = { sites: [] as Site[], steps: [] as RecordedStep[] };
  private steps = 0;
  private printed = 0;
  private callers = '[]';

  constructor(world: World, terminal: Terminal, send: Recorder['send']) {
    this.world = world;
    this.terminal = terminal;
    this.send = send;
    this.scanner = new Scanner(world);
  }

  /** Takes a step in the last frame, and gives its result. A `quiet` one is dropped if it changed nothing. */
  step(stack: Frame[], kind: Site['kind'] | 'quiet', result?: Result): Value | undefined {
    if (this.steps >= this.world.limits.steps) throw new Halt({ cause: 'steps' });
    const began = performance.now();
    const frame = stack.at(-1)!;
    const reader = new Reader(this.world);
    const shown = new Set<Variable>();
    const { variables, values } = frame.last ?? this.variablesOf(frame, stack[0]!, reader, shown);
    const value =
      result && ('value' in result ? result.value : reader.value(result.address, result.type));
    const callers = this.callersOf(stack, reader);
    const roots = this.rootsOf(stack, reader, shown);
    const shapes = this.scanner.changes(reader, !frame.last);
    roots.push(...this.scanner.heldInHiding(reader));
    const { printed } = this.terminal;
    if (kind === 'quiet' && frame.place?.statement.kind === 'return')
      frame.last = { variables, values };

    if (kind !== 'quiet' || shapes.length || printed > this.printed) {
      const { line, text, target } = (frame.place ?? entryOf(frame.routine)).statement;
      const site = { kind: kind === 'quiet' ? 'statement' : kind, line, text, target, variables };
      const step: RecordedStep = {
        site: this.indexOf(site),
        frame: frame.id,
        values,
        shapes,
        printed,
      };
      const callersText = JSON.stringify(callers);
      if (callersText !== this.callers) step.callers = callers;
      if (roots.length) step.roots = [...new Set(roots)].slice(0, this.world.limits.objects);
      if (result) step.result = value;
      [this.callers, this.printed] = [callersText, printed];
      this.steps++;
      if (this.unsent.steps.push(step) >= BATCH) this.flush();
    }
    this.spent += performance.now() - began;
    return value;
  }

  flush() {
    const { sites, steps } = this.unsent;
    const terminal = this.terminal.take();
    if (steps.length || terminal.length)
      this.send({ sites: sites.splice(0), steps: steps.splice(0), terminal });
  }

  private indexOf(site: Site): number {
    const names = site.variables.map(({ id, name }) => id + name).join();
    const key = `${site.kind} ${site.line} ${names} ${site.text}`;
    if (!this.siteIndices.has(key)) {
      this.siteIndices.set(key, this.siteIndices.size);
      this.unsent.sites.push(site);
    }
    return this.siteIndices.get(key)!;
  }

  private variablesOf(frame: Frame, top: Frame, reader: Reader, shown: Set<Variable>) {
    const place = frame.place ?? entryOf(frame.routine);
    const variables: Site['variables'] = [];
    const values: Value[] = [];
    const names = new Set<string>();
    for (const owner of [frame, top]) {
      for (const [variable, address] of inScope(owner, place)) {
        if (names.has(variable.name)) continue;
        const [name, value] = reader.variable(address, variable.type, variable.name);
        names.add(variable.name);
        shown.add(variable);
        variables.push({ name, id: variable.id, local: owner === frame });
        values.push(value);
      }
    }
    return { variables, values };
  }

  private callersOf(stack: Frame[], reader: Reader): Caller[] {
    const { calls } = this.world.limits;
    const isDeep = stack.length - 2 > calls;
    const waiting = isDeep
      ? [...stack.slice(1, 3), ...stack.slice(1 - calls, -1)]
      : stack.slice(1, -1);
    return waiting.map((frame) => ({
      frame: frame.id,
      name: frame.routine.name,
      line: lineOf(frame),
      variables:
        frame.last?.variables.flatMap(({ name, local }, at): Field[] =>
          local ? [[name, frame.last!.values[at] as Value]] : [],
        ) ??
        inScope(frame, frame.place ?? entryOf(frame.routine)).map(([{ type, name }, address]) =>
          reader.variable(address, type, name),
        ),
    }));
  }

  /** What is held by globals that cannot be named here, by shadowed locals, and by calls that were left out. */
  private rootsOf(stack: Frame[], reader: Reader, shown: Set<Variable>): number[] {
    const frame = stack.at(-1)!;
    const from = reader.met.length;
    const locals = frame.place && !frame.last ? inScope(frame, frame.place) : [];
    for (const [variable, address] of [...stack[0]!.variables, ...locals])
      if (!shown.has(variable)) reader.variable(address, variable.type, variable.name);
    const roots = reader.met.slice(from).map(({ id }) => id);
    const { calls, objects } = this.world.limits;
    frame.held = undefined;
    for (const caller of stack.slice(3, 1 - calls).slice(-objects))
      roots.push(...(caller.held ??= this.heldBy(caller)));
    return roots;
  }

  private heldBy({ variables }: Frame): number[] {
    const reader = new Reader(this.world);
    for (const [{ type, name }, address] of variables) reader.variable(address, type, name);
    return reader.met.flatMap(({ id, shape }) => (shape ? id : []));
  }
}

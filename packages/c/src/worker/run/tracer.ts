/* Follows the calls and statements of a program. A statement's step is taken when the next begins. */
import type { Value } from '@clist/lab';
import type { Place, Routine, Variable } from '../instrument/tables.ts';
import { lineOf, type Frame } from './frame.ts';
import { Halt } from './halt.ts';
import { BLANK_BYTE, type Block } from './heap.ts';
import type { World } from './reader.ts';
import type { Recorder, Result } from './recorder.ts';

const MOST_DEPTH = 2000;
const NOTHING: Value = { text: 'undefined' };

const frameOf = (id: number, routine: Routine): Frame => ({
  id,
  routine,
  variables: new Map(),
  blocks: [],
  isPending: false,
});

export class Tracer {
  private readonly world: World;
  private readonly recorder: Recorder;
  /** From this line on, a statement's step has the result of the call in it. */
  private readonly caseLine: number;
  private readonly stack: Frame[];
  private frame: Frame;
  private calls = 0;

  constructor(world: World, recorder: Recorder, caseLine = Infinity) {
    this.world = world;
    this.recorder = recorder;
    this.caseLine = caseLine;
    this.frame = frameOf(0, { name: '', line: 0, scope: '', returns: { kind: 'void', size: 0 } });
    this.stack = [this.frame];
  }

  get depth(): number {
    return this.stack.length;
  }

  /** The line that is running, or 0. */
  get line(): number {
    return lineOf(this.frame);
  }

  get statement(): string {
    return this.frame.place?.statement.text ?? '';
  }

  enter(routine: Routine) {
    if (this.depth > MOST_DEPTH) throw new Halt({ cause: 'depth' });
    this.stack.push((this.frame = frameOf(++this.calls, routine)));
  }

  local(size: number): number {
    const block = this.world.heap.allocate(size, 'local', this.line);
    this.frame.blocks.push(block);
    return block.start;
  }

  declare(variable: Variable, address: number) {
    const { memory } = this.world;
    const { variables } = this.frame;
    for (const move of variable.path) {
      if (move !== 'follow') address += move;
      else address = address + 4 <= memory.size ? memory.word(address) : 0;
    }
    // Only once in a call: in the next turn of a loop it has its old value, as on a real machine.
    if (variable.isBlank && !variables.has(variable))
      memory.bytes.fill(BLANK_BYTE, address, address + variable.type.size);
    variables.set(variable, address);
  }

  reach(place: Place) {
    const { frame } = this;
    const running = frame.isPending ? frame.place!.statement : undefined;
    const isClose = place.statement.kind === 'close';
    if (!frame.place) this.recorder.step(this.stack, 'call');
    if (running?.kind === 'return') {
      // Its step waits for the result, which comes after the destructors.
      if (isClose && !frame.last) this.recorder.step(this.stack, 'quiet');
      if (isClose || frame.last) return;
    }
    if (running !== place.statement) this.finish();
    frame.place = place;
    frame.isPending = !isClose;
  }

  /** Takes the step of the statement that is running, if there is one. */
  finish(result?: Result): Value | undefined {
    const { frame } = this;
    if (!frame.isPending) return undefined;
    const { kind, line } = frame.place!.statement;
    if (line >= this.caseLine && kind === 'statement' && frame.received !== undefined)
      result = { value: frame.received };
    frame.isPending = false;
    frame.received = undefined;
    return this.recorder.step(
      this.stack,
      kind === 'head' || kind === 'close' ? 'quiet' : kind,
      result,
    );
  }

  /** A condition or a `switch` has its value. */
  decide(value: Value) {
    const kind = this.pendingKind();
    if (kind === 'test' || kind === 'loop' || kind === 'switch') this.finish({ value });
    else if (kind === 'turn' && !value) this.frame.isPending = false;
  }

  /** A loop goes round, so the statement that comes next is new even if it is the same. */
  turn() {
    if (this.pendingKind() !== 'turn') this.finish();
  }

  throw() {
    if (this.pendingKind() === 'throw') this.finish();
  }

  leave(address: number) {
    const { place, routine } = this.frame;
    if (!place) this.recorder.step(this.stack, 'call');
    const type = routine.returns;
    const gives = this.pendingKind() === 'return';
    const result =
      type.kind === 'void' || this.statement === 'return' ? { value: NOTHING } : { address, type };
    const value = this.finish(gives ? result : undefined);
    this.pop();
    this.frame.received = gives ? value : NOTHING;
  }

  /** An exception has ended the calls above `depth`, and the statement that made them. */
  unwindTo(depth: number) {
    while (this.depth > depth) this.pop();
    this.frame.isPending = false;
  }

  free(block: Block) {
    this.world.heap.release(block, this.line);
    this.recorder.scanner.noteFreed(block);
  }

  private pendingKind() {
    return this.frame.isPending ? this.frame.place!.statement.kind : undefined;
  }

  private pop() {
    // What `main` holds lasts as long as the program does.
    if (this.depth > 2) for (const block of this.frame.blocks) this.free(block);
    this.stack.pop();
    this.frame = this.stack.at(-1)!;
  }
}

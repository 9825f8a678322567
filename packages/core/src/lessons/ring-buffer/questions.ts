import type { CList } from '../../index.js';
import { asker } from '../asker.js';
import { nameOf } from '../display.js';
import type { LessonItem } from '../input.js';

interface BufferState {
  /** The slots, with the one at "read" as the head. */
  fromRead: CList<LessonItem>;
  write: number;
  count: number;
}

/** The questions of one run of `ringBuffer`. Each takes the buffer as it is before an operation. */
export function ringBufferQuestions() {
  const ask = asker();
  return {
    room({ fromRead: { size, index: read }, write, count }: BufferState) {
      if (read === 0 || read >= write) return undefined;
      return ask('room', () => ({
        prompt: 'With no more reads, how many values could be written before one is lost?',
        right: size - count,
        wrong: [size - write, size, count],
        why: `"write" wraps, so the slots before "read" are free too: ${size} − ${count} in all.`,
      }));
    },
    overwrite({ fromRead }: BufferState, name: string) {
      if (fromRead.size < 2) return undefined;
      const held = (age: number) => nameOf(fromRead.at(age));
      return ask('overwrite', () => ({
        prompt: `The buffer is full, and ${name} is to be written. What would a read give after that?`,
        right: held(1),
        ofItems: true,
        wrong: [held(0), name, held(-1)],
        why: `The oldest value, ${held(0)}, is overwritten, which makes ${held(1)} the oldest.`,
      }));
    },
    drain({ fromRead: { size, index: read }, write, count }: BufferState) {
      if (count < 3) return undefined;
      return ask('drain', () => ({
        prompt: `If all ${count} values were now read, on which slot would "read" stop?`,
        right: write,
        wrong: [(write + size - 1) % size, read, 0, size - 1],
        why: `(${read} + ${count}) % ${size} is ${write}, the slot that "write" marks.`,
      }));
    },
  };
}

import * as lessons from '@clist/core/lessons';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { countOrItems, items, jobs, number, operations, words } from '../src/lessons/fields.js';
import { LessonForm } from '../src/lessons/lesson-form.js';

export default { title: 'Lessons' } satisfies Meta;

export const PointerTour: StoryObj = {
  render: () => (
    <LessonForm make={lessons.pointerTour} fields={{ items: items('a, b, c, d, e') }} />
  ),
};

export const Equality: StoryObj = {
  render: () => (
    <LessonForm
      make={lessons.equality}
      fields={{ left: items('1..6'), right: items('5, 6, 1, 2, 3, 4') }}
    />
  ),
};

export const Zipper: StoryObj = {
  render: () => (
    <LessonForm
      make={lessons.zipper}
      fields={{
        items: items('a, b, c, d'),
        operations: operations(
          'peek, next, next, insert x, next, delete, next, prev, prev',
          'insert x, peek, next, prev or delete',
        ),
      }}
    />
  ),
};

export const LinkedRing: StoryObj = {
  render: () => (
    <LessonForm
      make={lessons.linkedRing}
      fields={{
        operations: operations('push 1, push 2, push 3, pop, walk 3', 'push x, pop or walk n'),
      }}
    />
  ),
};

export const Josephus: StoryObj = {
  render: () => (
    <LessonForm
      make={lessons.josephus}
      fields={{
        people: countOrItems('41', 'How many, or their names'),
        every: number(3, 'The count that is out'),
      }}
    />
  ),
};

export const RoundRobin: StoryObj = {
  render: () => (
    <LessonForm
      make={lessons.roundRobin}
      fields={{
        jobs: jobs('P1 24, P2 3, P3 3', 'Name, burst and perhaps arrival: P1 5, P2 3 2'),
        quantum: number(4, 'The longest turn'),
      }}
    />
  ),
};

export const ClockReplacement: StoryObj = {
  render: () => (
    <LessonForm
      make={lessons.clockReplacement}
      fields={{
        frames: number(3, 'Pages that fit in memory'),
        references: items('2 3 2 1 5 2 4 5 3 2 5 2', 'The pages asked for, in order'),
      }}
    />
  ),
};

export const RingBuffer: StoryObj = {
  render: () => (
    <LessonForm
      make={lessons.ringBuffer}
      fields={{
        capacity: number(4, 'How many slots'),
        operations: operations(
          'write a, write b, read, write c, write d, write e, write f, read, read, read, read, read',
          'write x or read',
        ),
      }}
    />
  ),
};

export const Caesar: StoryObj = {
  render: () => (
    <LessonForm
      make={lessons.caesar}
      fields={{
        text: words('Hello, World!', 'Any text'),
        shift: number(3, 'Negative to decipher'),
      }}
    />
  ),
};

import type * as lessons from '@clist/core/lessons';

/** The input of each built-in lesson, by its name. */
export interface LessonInputs {
  pointerTour: lessons.PointerTourInput;
  equality: lessons.EqualityInput;
  zipper: lessons.ZipperInput;
  linkedRing: lessons.LinkedRingInput<lessons.LinkedRingEdit>;
  josephus: lessons.JosephusInput;
  roundRobin: lessons.RoundRobinInput;
  clockReplacement: lessons.ClockReplacementInput;
  ringBuffer: lessons.RingBufferInput;
  caesar: lessons.CaesarInput;
  rotateArray: lessons.RotateArrayInput;
  floyd: lessons.FloydInput;
  consistentHashing: lessons.ConsistentHashingInput;
  gasStation: lessons.GasStationInput;
  tournament: lessons.TournamentInput;
}

/** The name of a built-in lesson. */
export type LessonName = keyof LessonInputs;

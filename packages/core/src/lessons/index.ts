export { caesar } from './caesar.js';
export type { CaesarInput } from './caesar.js';
export { clockReplacement } from './clock-replacement.js';
export type { ClockReplacementInput } from './clock-replacement.js';
export { consistentHashing } from './consistent-hashing/index.js';
export type { ConsistentHashingInput } from './consistent-hashing/index.js';
export { equality } from './equality/index.js';
export type { EqualityInput } from './equality/index.js';
export { floyd } from './floyd.js';
export type { FloydInput } from './floyd.js';
export { gasStation } from './gas-station.js';
export type { GasStationInput } from './gas-station.js';
export type { LessonItem } from './input.js';
export { josephus } from './josephus.js';
export type { JosephusInput } from './josephus.js';
export type {
  Call,
  Circle,
  InputProblem,
  Lesson,
  Line,
  Picture,
  Pin,
  Place,
  Question,
  Span,
  Step,
} from './lesson.js';
export { linkedRing } from './linked-ring/index.js';
export type { LinkedRingEdit, LinkedRingInput, LinkedRingOperation } from './linked-ring/index.js';
export { pointerTour } from './pointer-tour.js';
export type { PointerTourInput } from './pointer-tour.js';
export { ringBuffer } from './ring-buffer/index.js';
export type { RingBufferInput, RingBufferOperation } from './ring-buffer/index.js';
export { rotateArray } from './rotate-array.js';
export type { RotateArrayInput } from './rotate-array.js';
export { roundRobin } from './round-robin/index.js';
export type { RoundRobinInput, RoundRobinJob } from './round-robin/index.js';
export { tournament } from './tournament.js';
export type { TournamentInput } from './tournament.js';
export { zipper } from './zipper/index.js';
export type { ZipperInput, ZipperOperation } from './zipper/index.js';

export type { Recording } from '../trace/recording.js';

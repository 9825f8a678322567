import type { Site } from '../trace/recording.js';

/** The name by which traced code reaches the tracer. */
export const TRACER = '__clist$';

/** A site, and whether any object could have changed there. */
export type TracedSite = Site & { mutates: boolean };

export { CList } from './clist.js';
export type { Cycle } from './cycle.js';
export type { CListJSON } from './clist.js';

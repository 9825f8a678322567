export { CList } from './clist.js';
export { formatItem } from './notation.js';
export type { Cycle } from './cycle.js';
export type { CListJSON } from './clist.js';

export { CListItemsField } from './field/clist-items-field.js';
export type { CListItemsFieldProps } from './field/clist-items-field.js';
export type { CListFieldLabels } from './field/labels.js';
export type { ReaderLabels } from './reader/labels.js';
export { readItems } from './reader/read-items.js';
export type { Reading } from './reader/reading.js';
export { writeItems } from './reader/write-items.js';

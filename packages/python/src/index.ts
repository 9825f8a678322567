export type { Trace } from '@clist/lab';

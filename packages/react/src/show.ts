import { CList } from '@clist/core';

/** Any value as the list's notation writes it. Never throws. */
export const show = (value: unknown): string =>
  String(CList.of(value)).slice('#CList['.length, -']/1'.length);

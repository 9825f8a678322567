// A list from one build has the type of a list from the other.
import { CList } from '@clist/core';
import { required, useSize } from './required.cjs';

export const imported: CList<number> = required;
export const useOne = () => useSize(CList.of(1));

import { CList } from '@clist/core';
import { useCList } from '@clist/react';

export const required = CList.of(1, 2);
export const useSize = (list: CList<number>): number => useCList(list).list.size;

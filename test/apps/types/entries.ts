import { CList } from '@clist/core';
import { josephus } from '@clist/core/lessons';
import { bracelet } from '@clist/core/necklace';
import { CListPlayer, useCList } from '@clist/react';
import { Root } from '@clist/react/ring';
import { createElement } from 'react';

const list = bracelet(CList.of(1, 2, 3));
export const lap: number[] = [...list];
export const useHead = (): number | undefined => useCList(list).list.head;
export const views = [
  createElement(Root<number>, { list }),
  createElement(CListPlayer<string | number>, { lesson: josephus() }),
];

// @ts-expect-error The types are real, and not `any`.
list.insert('a');

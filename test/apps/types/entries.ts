import { c, cpp } from '@clist/c';
import { CList } from '@clist/core';
import { josephus } from '@clist/core/lessons';
import { bracelet } from '@clist/core/necklace';
import { exercises, readItems, type Language } from '@clist/lab';
import { python } from '@clist/python';
import { CListPlayer, useCList } from '@clist/react';
import { Root } from '@clist/react/ring';
import { toSVG } from '@clist/react/svg';
import { createElement } from 'react';

const list = bracelet(CList.of(1, 2, 3));
export const lap: number[] = [...list];
export const useHead = (): number | undefined => useCList(list).list.head;
export const views = [
  createElement(Root<number>, { list }),
  createElement(CListPlayer<string | number>, { lesson: josephus() }),
];
export const texts: string[] = [toSVG(views[0]!), exercises.reverse.task];
export const languages: Language[] = [python.at('/python/'), c, cpp];
export const reading = readItems('a, b');

// @ts-expect-error The types are real, and not `any`.
list.insert('a');

// An app in Russian, written against the docs and API reports of a1f4721. It must compile and run
// as it is for good: when it fails, mend the library, and never this file.
import { CList, type CListJSON, type Cycle } from '@clist/core';
import { josephus, type Lesson, type Step } from '@clist/core/lessons';
import {
  CListControls,
  CListNotation,
  CListPlayer,
  CListRing,
  CListStrip,
  useAutoplay,
  useCList,
  type CListActions,
  type CListControlsLabels,
  type CListPlayerLabels,
  type CListPlayerProps,
  type CListRingProps,
  type CListViewLabels,
  type UseCListResult,
} from '@clist/react';
import '@clist/react/styles.css';
import { useRef } from 'react';

export const viewLabels: CListViewLabels = {
  name: 'Кольцо',
  original: 'исходный',
  current: 'текущий',
  empty: 'пусто',
  number: (value) => `${value}`,
  of: (size) => `из ${size}`,
  offset: (steps) => `+${steps}`,
  more: (hidden) => `ещё ${hidden}`,
  mark: () => 'отмечен',
  description: ({ items, ptr, size }) => `${items.join(', ')}: ${ptr} из ${size}.`,
  pointer: (name, ptr) => `${name} на ${ptr}.`,
};

export const controlsLabels: CListControlsLabels = {
  controls: 'Управление',
  play: 'Пуск',
  pause: 'Пауза',
  back: 'Назад',
  forward: 'Вперёд',
  reset: 'Сброс',
  empty: 'Пусто',
  status: ({ label, ptr, size }) => `${label}, ${ptr} из ${size}`,
};

export const playerLabels: CListPlayerLabels = {
  play: 'Пуск',
  pause: 'Пауза',
  first: 'В начало',
  previous: 'Шаг назад',
  next: 'Шаг вперёд',
  last: 'В конец',
  step: 'Шаг',
  speed: 'Скорость',
  code: 'Код',
  timeline: 'Время',
  progress: (step, total) => `${step} из ${total}`,
  heading: (key) => key,
  figure: (value) => `${value}`,
  span: ({ label, start, end }) => `${label} с ${start} до ${end}`,
  noSteps: 'Шагов нет.',
  truncated: (limit) => `Показаны первые ${limit}.`,
  failed: (message) => `Ошибка: ${message}`,
  question: 'Куда встанет стрелка?',
  upcoming: 'Дальше:',
  noQuestion: 'Вопросов нет.',
  choose: 'Выбор…',
  check: 'Проверить',
  skip: 'Пропустить',
  right: (answer) => `Верно: ${answer}.`,
  wrong: (answer, picked) => `Не ${picked}, а ${answer}.`,
  score: (right, asked) => `Счёт: ${right} из ${asked}`,
};

export interface Person {
  id: number;
  name: string;
  away?: boolean;
}

export const people: Person[] = [
  { id: 1, name: 'Аня' },
  { id: 2, name: 'Боря', away: true },
  { id: 3, name: 'Вера' },
];

/** What the app kept in storage. */
export const stored: CListJSON<string> = { items: ['а', 'б', 'в'], ptr: 2 };

export function listWork() {
  const list: CList<string> = CList.fromJSON(stored);
  const cycle: Cycle<string> = list.cycle();
  const [head, rest] = list.pop();
  return {
    text: String(list),
    json: JSON.stringify(list),
    popped: [head, rest.toArray()],
    cycled: cycle.take(4).toArray(),
    edited: list.insert('г').append('д').forward(2).remove().toOriginal(),
    turned: [list.equals(list.backward()), list.offsetTo(list.backward()), list.period()],
    windows: CList.fromRange(1, 3).windows(2),
  };
}

const nothing = () => {};

/** The app's stand-in for the hook, in its own tests. */
const actions: CListActions<Person> = {
  append: nothing,
  backward: nothing,
  forward: nothing,
  insert: nothing,
  insertAfter: nothing,
  insertBefore: nothing,
  moveTo: nothing,
  redo: nothing,
  remove: nothing,
  replace: nothing,
  reset: nothing,
  reverse: nothing,
  seek: nothing,
  set: nothing,
  undo: nothing,
};
export const standIn: UseCListResult<Person> = {
  ...actions,
  list: CList.from(people),
  head: people[0],
  canUndo: false,
  canRedo: false,
};

/** A wrapper with props of its own, as a design system has. */
interface RingProps<T> extends CListRingProps<T> {
  hint?: string;
}

export function Ring<T>({ hint, ...props }: RingProps<T>) {
  return (
    <CListRing labels={viewLabels} {...props}>
      {hint}
    </CListRing>
  );
}

export function Rota({ team = people }: { team?: Person[] }) {
  const getKey = (person: Person) => person.id;
  const rota: UseCListResult<Person> = useCList(team, { getKey, initialPtr: 3 });
  const { playing, toggle } = useAutoplay(rota.forward);
  const ring = useRef<SVGSVGElement>(null);
  return (
    <div>
      <CListRing
        ref={ring}
        list={rota.list}
        onChange={rota.set}
        getKey={getKey}
        getMark={(person) => person.away && 'holiday'}
        pointers={{ смена: 1 }}
        transition={{ type: 'spring', stiffness: 300 }}
        labels={viewLabels}
      />
      <CListStrip list={rota.list} labels={viewLabels} />
      <CListControls list={rota.list} onChange={rota.set} labels={controlsLabels}>
        <button onClick={rota.undo} disabled={!rota.canUndo}>
          Отмена
        </button>
        <button onClick={toggle}>{playing ? 'Стоп' : 'Авто'}</button>
      </CListControls>
    </div>
  );
}

export const Notation = () => <CListNotation list={CList.fromJSON(stored)} />;

export const Player = <T,>(props: CListPlayerProps<T>) => (
  <CListPlayer labels={{ ...viewLabels, ...playerLabels }} {...props} />
);

const letters = CList.from('абв');

/** It uses every field that a step and a picture had. */
export const everything: Lesson<string> = {
  title: 'Урок',
  input: { size: 3 },
  code: ['вперёд(1);'],
  picture: {
    rotate: 'pointer',
    positions: ['ю', 'с', 'з'],
    names: ['это', 'то'],
    stacks: ['стек'],
  },
  *steps() {
    for (const list of [letters, letters.forward(), letters.forward(2)]) {
      yield {
        list,
        caption: `Ход ${list.ptr}.`,
        line: 1,
        stats: { ход: list.ptr },
        marks: { 1: 'good' },
        notes: { 2: 'тут' },
        pointers: { хвост: 3 },
        links: { 1: 2, 2: 3, 3: null },
        center: 'центр',
        other: letters,
        otherMarks: { 2: 'bad' },
        rows: { стек: ['а'], ряд: ['б'] },
        timeline: [{ label: 'а', start: 0, end: list.ptr }],
      };
    }
  },
};

export const counting = (length: number, row: readonly number[] = []): Lesson<string> => ({
  title: 'Счёт',
  input: length,
  *steps() {
    for (let at = 0; at < length; at++)
      yield { list: letters, caption: `${at}`, rows: { ряд: row } };
  },
});

/** Steps from the app's content store, with a field for its own worksheet. */
const worksheet =
  '[{ "caption": "Один.", "question": "Почему?" }, { "caption": "Два.", "question": "Как?" }]';

export const withOwnField: Lesson<string> = {
  title: 'Лист',
  steps: () =>
    (JSON.parse(worksheet) as Omit<Step<string>, 'list'>[]).map((step) => ({
      ...step,
      list: letters,
    })),
};

export const builtIn = josephus({ people: ['Аня', 'Боря', 'Вера', 'Гена'], every: 3 });

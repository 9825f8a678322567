// An app in Russian, written against the docs and API reports of c04a86f. It must compile and run
// as it is for good: when it fails, mend the library, and never this file.
import { CList } from '@clist/core';
import type { Lesson, Step } from '@clist/core/lessons';
import {
  CListItemsField,
  CListLab,
  CListLesson,
  type CheckResult,
  type CListFieldLabels,
  type CListLabLabels,
  type CListLabProps,
  type CListLessonLabels,
  type Exercise,
  type ReaderLabels,
  type Reading,
  type Trace,
} from '@clist/lab';
import '@clist/lab/styles.css';
import {
  CListControls,
  CListPlayer,
  CListRing,
  CListWheel,
  useCList,
  type CListAnswer,
  type CListControlsLabels,
  type CListPlayerLabels,
  type CListPlayerProps,
  type CListViewLabels,
  type CListWheelLabels,
  type CListWheelProps,
} from '@clist/react';
import * as Ring from '@clist/react/ring';
import { toSVG } from '@clist/react/svg';
import { useState } from 'react';
import * as first from './a1f4721.tsx';

const viewLabels: CListViewLabels = {
  ...first.viewLabels,
  position: (ptr) => `№${ptr}`,
  marked: (label, mark) => `${label}: ${mark}.`,
  moved: ({ label, ptr }) => `${label} теперь на ${ptr}`,
};

const controlsLabels: CListControlsLabels = {
  ...first.controlsLabels,
  earlier: 'Раньше',
  later: 'Позже',
};

const playerLabels: CListPlayerLabels = {
  ...first.playerLabels,
  seekingEnd: (steps) => `Ищем конец: ${steps}…`,
  leaped: (shown, total) => `Показаны ${shown} из ${total}.`,
  nextQuestion: 'К вопросу',
  correct: (answer) => `Да: ${answer}.`,
  incorrect: (answer, picked) => `Нет: ${answer}, а не ${picked}.`,
  ring: (items) => `В кольце ${items.join(', ')}.`,
  slot: (position, item) => `${position} (${item})`,
  slots: (slots) => `Ячейки: ${slots.join(', ')}.`,
  tail: (items) => `Хвост: ${items.join(', ')}.`,
  tag: (name, item) => `${name} на ${item}.`,
  link: (from, to = 'ничто') => `${from} ведёт в ${to}.`,
  backLink: (from, to = 'ничто') => `${from} ведёт назад в ${to}.`,
  chord: (from, to) => `Хорда от ${from} до ${to}.`,
  arc: (from, to) => `Дуга от ${from} до ${to}.`,
  pin: (label, at) => `${label} у ${at}.`,
  between: (before, after) => `между ${before} и ${after}`,
  degrees: (angle) => `${angle}°`,
};

const wheelLabels: CListWheelLabels = {
  name: 'Колесо',
  spin: 'Крутить',
  spinning: 'Крутится…',
  winner: (label) => `Победа: ${label}`,
  empty: 'Никого нет',
  description: ({ items }) => `На колесе ${items.join(', ')}.`,
};

export const readerLabels: ReaderLabels = {
  empty: 'пусто',
  array: 'как массив',
  range: 'как диапазон',
  table: 'как таблица',
  lines: 'по строкам',
  tabs: 'через табуляцию',
  bars: 'через черту',
  arrows: 'через стрелки',
  semicolons: 'через точку с запятой',
  commas: 'через запятую',
  spaces: 'через пробел',
  codeLeftOut: 'Код пропущен.',
  titleLeftOut: 'Заголовок пропущен.',
  addressesLeftOut: 'Адреса пропущены.',
  headerLeftOut: 'Шапка пропущена.',
  totalLeftOut: 'Итог пропущен.',
  commasKept: 'Запятые оставлены.',
  allSeparate: 'Всё разделено.',
  linesSeparate: 'Строки разделены.',
  stopLeftOut: 'Точка пропущена.',
  ringClosed: 'Кольцо замкнуто.',
  takenForRange: 'Это диапазон.',
  rangeKept: 'Это не диапазон.',
  tooLong: 'Слишком длинно.',
  wrongEncoding: 'Не та кодировка.',
  openQuote: 'Кавычка не закрыта.',
  afterQuote: 'Текст после кавычки.',
  openArray: 'Скобка не закрыта.',
  cutShort: 'Список оборван.',
  brokenNotation: 'Запись неверна.',
  zeroStep: 'Шаг равен нулю.',
  unevenRange: 'Шаг неровный.',
  notation: (ptr) => `как запись, с указателем ${ptr}`,
  columnsLeftOut: (kept) => `Взят столбец ${kept}.`,
  wordAsComma: (word) => `«${word}» вместо запятой.`,
  endLeftOut: (end) => `«${end}» пропущено.`,
  brokenArray: (near) => `Ошибка у «${near}».`,
  needsQuotes: (word) => `Нужны кавычки: ${word}.`,
  tooDeep: (limit) => `Глубже ${limit}.`,
  inexact: (number) => `Неточное число ${number}.`,
  badPointer: (ptr, size) => `Указатель ${ptr} вне ${size}.`,
  longRange: (size, limit) => `${size} больше ${limit}.`,
};

const fieldLabels: CListFieldLabels = {
  read: (size, how) => `Прочитано ${size}, ${how}.`,
  chips: 'Элементы',
  moreChips: (hidden) => `ещё ${hidden}`,
  longText: ({ lines }) => `Строк: ${lines}`,
  editText: 'Править',
  copyText: 'Копировать',
  clearText: 'Очистить',
  reader: readerLabels,
};

const lessonLabels: CListLessonLabels = {
  ...fieldLabels,
  form: 'Свои данные',
  predict: 'Угадывать',
  random: 'Наугад',
  restore: 'Заново',
  field: () => 'Поле',
  hint: () => 'Подсказка',
  refused: () => 'Так нельзя.',
  kept: 'Урок прежний.',
  addJob: 'Добавить',
  removeJob: (row) => `Убрать ${row}`,
  jobCell: (column, row) => `${column} ${row}`,
  burstFirst: 'Сначала длительность.',
  jobsNamed: 'Числа стали задачами.',
  columnsUnused: (headings) => `Пропущено: ${headings.join(', ')}.`,
  extraTimes: (job) => `Лишние числа: ${job}.`,
  mixedUnits: 'Разные единицы.',
  extraValue: (word) => `Лишнее: ${word}.`,
  digitsSplit: 'Каждая цифра отдельно.',
  onlyOne: 'Только одно.',
};

const labLabels: CListLabLabels = {
  lab: 'Практика',
  editor: 'Ваш код',
  run: 'Запуск',
  trace: 'Без проверки',
  reset: 'Заново',
  running: 'Работает…',
  idle: 'Нажмите «Запуск».',
  ran: 'Готово.',
  stopped: (_, line) => `Ошибка в строке ${line}.`,
  edited: 'Код изменён.',
};

export function RotaForm() {
  const { list, set, sort } = useCList(first.people, { getKey: (person) => person.id });
  return (
    <form>
      <CListRing
        name="onCall"
        list={list}
        onChange={set}
        getKey={(person) => person.id}
        getColor={(person) => person.away && '#b45309'}
        isDisabled={(person) => person.away}
        reorderable
        labels={viewLabels}
      />
      <CListControls list={list} onChange={set} reorderable labels={controlsLabels} />
      <button type="button" onClick={() => sort((a, b) => b.id - a.id)}>
        Наоборот
      </button>
    </form>
  );
}

function Opposite() {
  const { list, radii, angleOf }: Ring.UseRingResult<unknown> = Ring.useRing();
  return (
    <Ring.Chord
      from={list.ptr}
      to={list.ptr + 2}
      data-angle={angleOf(2)}
      strokeWidth={radii.item / 9}
      arrow
    />
  );
}

export const Composed = (props: Ring.RootProps<string>) => (
  <Ring.Root
    items="абвг"
    initialPtr={2}
    showOriginal
    showRotation
    pointers={{ тут: 3 }}
    labels={viewLabels}
    {...props}
  >
    <Ring.Original />
    <Ring.Legend />
    <Ring.Links />
    <Ring.Rotation />
    <Ring.Arc from={1} to="200deg" stroke="teal" trim />
    <Opposite />
    <Ring.Pointer />
    <Ring.Center />
    <Ring.Tags />
    <Ring.Items />
    <Ring.Pin at={1.5} radius={0.7} description="Ключ.">
      ключ
    </Ring.Pin>
  </Ring.Root>
);

export const picture = () => toSVG(<Composed />, { theme: 'dark' });

export const Wheel = <T,>(props: CListWheelProps<T>) => (
  <CListWheel labels={wheelLabels} {...props} />
);

const everyLabel = { ...viewLabels, ...playerLabels };

export const Player = <T,>(props: CListPlayerProps<T>) => (
  <CListPlayer labels={everyLabel} {...props} />
);

export const scoreOf = ({ step, correct, right, asked }: CListAnswer) => [
  step,
  correct,
  right,
  asked,
];

const letters = CList.from('абвг');
const drawn: Step<string> = {
  list: letters,
  caption: 'Начало.',
  backLinks: { 3: 2 },
  colors: { 2: 'gold' },
  chords: [{ from: 2, to: 4 }],
  arcs: [{ from: 2, to: 3.5, arrow: true }],
  pins: [{ at: '90deg', label: 'к' }],
  pointers: { тут: 3 },
  rows: { массив: [1, 2] },
  rowMarks: { массив: { 1: 'good' } },
};

/** It uses the fields that a step and a picture had gained, and carries two of the app's own. */
export const quiz: Lesson<string> = {
  ...(JSON.parse('{ "folded": "пополам" }') as object),
  title: 'Опрос',
  code: ['раз();', 'два();'],
  picture: { showPointer: false, showLinks: false, array: 'массив', tail: 1 },
  steps: () => [
    { ...drawn, ...(JSON.parse('{ "calls": 3 }') as object) },
    { ...drawn, question: { prompt: 'Сколько?', choices: [1, 2], answer: 1, why: 'Потому.' } },
    drawn,
    { ...drawn, question: { prompt: 'Кто?', choices: ['я', 'ты'], answer: 0 } },
  ],
};

export function Field({ text }: { text: string }) {
  const [value, setValue] = useState(text);
  return (
    <CListItemsField
      label="Игроки"
      name="players"
      value={value}
      onChange={setValue}
      labels={fieldLabels}
    />
  );
}

export const Jobs = () => (
  <CListLesson
    name="roundRobin"
    input={{ jobs: [{ name: 'А', burst: 3 }], quantum: 2 }}
    labels={{ ...everyLabel, ...lessonLabels }}
  />
);

export const Lab = (props: CListLabProps) => (
  <CListLab labels={{ ...everyLabel, ...labLabels }} {...props} />
);

export const dropHead: Exercise = {
  title: 'Убрать голову',
  task: 'Верните следующий узел.',
  name: 'убрать',
  starter: '// пусто',
  cases: [
    { args: [{ ring: [1] }], expect: { ring: [] } },
    { args: [{ ring: [1, 2, 3] }], expect: { ring: [2, 3], from: [2, 3] } },
  ],
};

export const solution = `function убрать(head) {
  if (head.next === head) return null;
  let last = head;
  while (last.next !== head) last = last.next;
  return (last.next = head.next);
}`;

/** The app's stand-ins for the library's results, in its own tests. */
const trace: Trace = { title: 'Пусто', steps: () => [], output: [] };
export const standIns: [Reading, CheckResult] = [
  { list: letters, how: 'вручную' },
  { passed: true, message: 'Да.', lesson: trace },
];

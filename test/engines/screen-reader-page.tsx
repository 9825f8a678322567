// What Orca is shown: the case that the address names.
import { CList } from '@clist/core';
import {
  CListControls,
  CListPlayer,
  CListRing,
  CListStrip,
  CListWheel,
  useCList,
} from '@clist/react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

const names = ['Ada', 'Bo', 'Cy', 'Di'];
const seats = Array.from({ length: 1000 }, (_, at) => `Seat ${at + 1}`);
const getMark = (name) => name === 'Cy' && 'away';
const lessonOf = (question?) => ({
  title: 'Turns',
  steps: () => [
    { list: CList.from(names), caption: 'Ada begins.' },
    { list: CList.from(names).forward(), caption: 'Now it is Bo.', question },
  ],
});

function Controls() {
  const { list, set } = useCList(names);
  return <CListControls list={list} onChange={set} />;
}

const cases = {
  ring: <CListRing items={names} getMark={getMark} aria-label="On call" />,
  window: <CListRing items={seats} aria-label="Seats" />,
  picture: <CListRing list={CList.from(names)} getMark={getMark} aria-label="Rota" />,
  strip: <CListStrip list={CList.from(names)} getMark={getMark} aria-label="Rota" />,
  controls: <Controls />,
  quiz: <CListPlayer lesson={lessonOf()} quiz />,
  question: (
    <CListPlayer
      lesson={lessonOf({
        prompt: 'Who is next?',
        choices: ['Cy', 'Bo'],
        answer: 1,
        why: 'Turns go clockwise.',
      })}
      quiz
    />
  ),
  rota: (
    <CListRing items={names} isDisabled={(name) => name === 'Cy'} reorderable aria-label="Rota" />
  ),
  wheel: (
    <CListWheel
      items={names}
      random={() => 0.6}
      getSpin={() => ({ duration: 2 })}
      aria-label="Raffle"
    />
  ),
};

const name = location.search.slice(1);
flushSync(() =>
  createRoot(document.body.appendChild(document.createElement('div'))).render(
    <div style={{ width: 500 }}>
      <h1>Case {name}</h1>
      <div>{cases[name]}</div>
      <button>After</button>
    </div>,
  ),
);

// What Orca is shown: the case that the address names.
import { CList } from '@clist/core';
import { josephus } from '@clist/core/lessons';
import { CListControls, CListPlayer, CListRing, CListStrip, useCList } from '@clist/react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

const names = ['Ada', 'Bo', 'Cy', 'Di'];
const seats = Array.from({ length: 1000 }, (_, at) => `Seat ${at + 1}`);
const getMark = (name) => name === 'Cy' && 'away';
const lesson = josephus({ people: 5, every: 2 });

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
  quiz: <CListPlayer lesson={lesson} quiz />,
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

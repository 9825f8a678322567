// What Orca is shown: one case at a time, between two buttons.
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

const stage = document.body.appendChild(document.createElement('div'));
const root = createRoot(stage);

/** Orca loses its place when the focused element is removed, so the focus waits off the stage. */
window.park = (name) => {
  const button = Object.assign(document.createElement('button'), { textContent: `Start ${name}` });
  stage.before(button);
  button.focus();
};

/** Shows a case, one Tab away from the button before it. */
window.show = (name) => {
  flushSync(() =>
    root.render(
      <div key={name} style={{ width: 500 }}>
        <button>Before {name}</button>
        <div>{cases[name]}</div>
        <button>After</button>
      </div>,
    ),
  );
};

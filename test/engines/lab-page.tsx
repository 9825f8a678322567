// The lab for the tests of its limits. `tryCode` runs a program as a learner would.
import { CListLab } from '@clist/lab';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

const root = createRoot(document.body.appendChild(document.createElement('div')));
const part = (name) => document.querySelector(`[data-part=${name}]`);
const pause = (ms) => new Promise((done) => setTimeout(done, ms));
let runs = 0;

/** Gives what the lab says, and how often the page's own timer fired meanwhile. */
window.tryCode = async (code) => {
  flushSync(() => root.render(<CListLab key={runs++} code={code} />));
  flushSync(() => document.querySelector('[data-action=run]').click());
  let ticks = 0;
  for (; !part('result').dataset.result; ticks++) await pause(20);
  return { said: part('result').textContent, ticks };
};

/** Goes to the last step, and gives what is on screen there. */
window.atEnd = async (caption) => {
  document.querySelector('[data-action=last]').click();
  while (!part('caption').textContent.includes(caption)) await pause(20);
  return {
    steps: +document.querySelector('[type=range]').max + 1,
    items: document.querySelectorAll('[data-part=item]').length,
    lastPrinted: [...document.querySelectorAll('[data-part=rows] bdi')].at(-1)?.textContent,
  };
};

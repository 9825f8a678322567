// Times the lab from a press of Run to its first picture. The benchmark drives it through `window.timeRun`.
import { CListLab } from '@clist/lab';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

const root = createRoot(document.body.appendChild(document.createElement('div')));
const nextFrame = () => new Promise(requestAnimationFrame);
let runs = 0;

/** Builds a ring of eight, and then relinks it until it has taken about that many steps. */
const program = (steps: number) => `let head = { value: 0 };
head.next = head;
for (let value = 1; value < 8; value++) head.next = { value, next: head.next };
for (let turn = 0; turn < ${Math.round((steps - 18) / 6)}; turn++) {
  const moved = head.next;
  head.next = moved.next;
  head = head.next;
  moved.next = head.next;
  head.next = moved;
}`;

async function timeRun(steps: number): Promise<number> {
  flushSync(() => root.render(<CListLab key={runs++} code={program(steps)} />));
  while (!document.querySelector('.cm-editor')) await nextFrame();
  await new Promise((done) => setTimeout(done, 300));
  const start = performance.now();
  document.querySelector<HTMLElement>('[data-action=run]')!.click();
  while (!document.querySelector('[data-part=item]')) await nextFrame();
  await nextFrame();
  return performance.now() - start;
}

declare global {
  interface Window {
    timeRun: typeof timeRun;
  }
}
window.timeRun = timeRun;

// Times the lab as a learner meets it. The benchmark drives it through `window.timeRun`.
import { c, cpp } from '@clist/c';
import { CListLab, javascript } from '@clist/lab';
import { python } from '@clist/python';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { PROGRAMS, type LanguageName } from './programs.ts';

const LANGUAGES = { javascript, python, c, cpp };

const root = createRoot(document.body.appendChild(document.createElement('div')));
const nextFrame = () => new Promise(requestAnimationFrame);
const pause = (ms: number) => new Promise((done) => setTimeout(done, ms));
const part = (name: string) => document.querySelector<HTMLElement>(`[data-part=${name}]`);
let runs = 0;
let stall = 0;

new PerformanceObserver((list) => {
  stall = Math.max(stall, ...list.getEntries().map(({ duration }) => duration));
}).observe({ type: 'longtask' });

/** The milliseconds from an act until the picture of the program that waits for input is painted. */
async function timed(act: () => void): Promise<number> {
  const start = performance.now();
  flushSync(act);
  while (!part('result')!.dataset.result) await nextFrame();
  await nextFrame();
  if (!part('stdin') || !part('item')) throw new Error(part('result')!.textContent);
  // A long run gets to its last step in slices.
  while (!part('caption')!.textContent.includes('waits for input')) await nextFrame();
  return performance.now() - start;
}

/** A program that waits opens on its last step, so each time includes working out every step. */
async function timeRun(language: LanguageName, steps: number) {
  // The number at the end keeps a compiler from knowing the code.
  const code = `${PROGRAMS[language](Math.round((steps - 18) / 6))} ${runs}`;
  flushSync(() =>
    root.render(<CListLab key={runs++} language={LANGUAGES[language]} code={code} />),
  );
  while (!document.querySelector('.cm-editor')) await nextFrame();
  await pause(300);
  stall = 0;
  const run = await timed(() => document.querySelector<HTMLElement>('[data-action=run]')!.click());
  const taken = +document.querySelector<HTMLInputElement>('[type=range]')!.max + 1;
  flushSync(() => document.execCommand('insertText', false, '1'));
  const enter = new KeyboardEvent('keydown', { key: 'Enter', bubbles: true });
  const line = await timed(() => part('stdin')!.dispatchEvent(enter));
  await pause(100);
  return { taken, run, line, stall };
}

declare global {
  interface Window {
    timeRun: typeof timeRun;
  }
}
window.timeRun = timeRun;

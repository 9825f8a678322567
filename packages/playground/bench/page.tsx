// Times the lab in one language, from a press of Run to its first picture.
import { c, cpp } from '@clist/c';
import { CListLab, trace } from '@clist/lab';
import '@clist/lab/styles.css';
import { python } from '@clist/python';
import '@clist/react/styles.css';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { programs } from './programs.ts';

const languages = { python, c, cpp };
const root = createRoot(document.body.appendChild(document.createElement('div')));
const nextFrame = () => new Promise(requestAnimationFrame);
let runs = 10;

/** In milliseconds: the whole wait, and the longest for which the page had no turn. */
async function timeLanguage(name: keyof typeof programs) {
  const code = programs[name](++runs);
  flushSync(() => root.render(<CListLab key={runs} language={languages[name]} code={code} />));
  while (!document.querySelector('.cm-editor')) await nextFrame();
  await new Promise((done) => setTimeout(done, 300));

  const start = performance.now();
  let [last, stall] = [start, 0];
  const pulse = setInterval(() => {
    stall = Math.max(stall, performance.now() - last);
    last = performance.now();
  }, 5);
  document.querySelector<HTMLElement>('[data-action=run]')!.click();
  while (!document.querySelector('[data-action=last]')) await nextFrame();
  await nextFrame();
  const wait = performance.now() - start;
  await new Promise((done) => setTimeout(done, 20));
  clearInterval(pulse);

  const lesson = await trace(code, { language: languages[name] });
  if (lesson.error) throw new Error(lesson.error.message);
  return { wait, stall, steps: [...lesson.steps()].length };
}

declare global {
  interface Window {
    timeLanguage: typeof timeLanguage;
  }
}
window.timeLanguage = timeLanguage;

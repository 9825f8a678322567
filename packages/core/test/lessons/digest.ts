import { createHash } from 'node:crypto';

const inOrder = (_, value) =>
  value?.constructor === Object
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;

/** How many steps some lessons have, and a hash of all that they show apart from their code. */
export function digestOf(lessons) {
  const hash = createHash('sha256');
  let count = 0;
  for (const lesson of lessons) {
    hash.update(JSON.stringify([lesson.title, lesson.input, lesson.picture], inOrder));
    for (const step of lesson.steps()) {
      count++;
      hash.update(JSON.stringify({ ...step, line: undefined, travel: step.list.travel }, inOrder));
    }
  }
  return `${count} steps, ${hash.digest('hex').slice(0, 16)}`;
}

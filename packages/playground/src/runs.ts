/** Integers from `from` to `to`, both included. */
export interface Run {
  from: number;
  to: number;
  step: number;
}

/** Shorter runs are clearer written out. */
const MIN_RUN = 8;

/** Splits items into runs and the stretches between them, so that a million numbers can be written briefly. */
export function findRuns(items: unknown[]): (Run | unknown[])[] {
  const parts: (Run | unknown[])[] = [];
  const numberAt = (at: number) => (Number.isSafeInteger(items[at]) ? (items[at] as number) : NaN);
  for (let at = 0; at < items.length;) {
    const step = numberAt(at + 1) - numberAt(at);
    let end = at + 1;
    while (step && numberAt(end) - numberAt(end - 1) === step) end++;
    const last = parts.at(-1);
    if (end - at >= MIN_RUN) {
      parts.push({ from: numberAt(at), to: numberAt(end - 1), step });
      at = end;
    } else if (Array.isArray(last)) last.push(items[at++]);
    else parts.push([items[at++]]);
  }
  return parts;
}

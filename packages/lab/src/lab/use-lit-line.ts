import { useMemo, useState } from 'react';
import type { Outcome } from './use-runner.js';

/** A player takes this many steps at once, and tells of its way to the last only if there are more. */
const FEW = 300;

/** Notes the line of each step as a player takes it, as taking them all at once could block the page. */
function noting({ lesson, atEnd }: Outcome) {
  if (!lesson) return undefined;
  const lines: (number | undefined)[] = [];
  for (const { line } of lesson.steps()) if (lines.push(line) > (atEnd ? FEW : 0)) break;
  const opening = lines.length > FEW ? undefined : lines.at(-1);
  function* steps() {
    let at = 0;
    for (const step of lesson!.steps()) {
      lines[at++] = step.line;
      yield step;
    }
  }
  return { lesson: { ...lesson, steps }, lines, opening, defaultStep: atEnd ? Infinity : 0 };
}

/** The props for the player of a run, and the line of the step that it shows. */
export function useLitLine(outcome: Outcome | undefined) {
  const noted = useMemo(() => outcome && noting(outcome), [outcome]);
  const [shown, setShown] = useState<{ outcome?: Outcome; line?: number }>({});
  return {
    lit: shown.outcome === outcome ? shown.line : noted?.opening,
    player: noted && {
      lesson: noted.lesson,
      defaultStep: noted.defaultStep,
      onStepChange: (step: number) => setShown({ outcome, line: noted.lines[step] }),
    },
  };
}

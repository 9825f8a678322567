import { CListPlayer, type CListPlayerProps } from '@clist/react';
import { useEffect, useState } from 'react';
import { Menu } from './controls.js';
import type { LabLabels } from './labels.js';
import type { Showing } from './showing.js';

/** The step on show, and a key that starts the player afresh with each showing. */
export function useStep(showing: Showing | undefined) {
  const [shown, setShown] = useState({ showing, step: 0, key: 0 });
  if (shown.showing !== showing) {
    setShown({ showing, step: showing?.first ?? 0, key: shown.key + 1 });
  }
  return { ...shown, setStep: (step: number) => setShown({ ...shown, step }) };
}

/** A player takes all the steps up to its first in one go. More than this would stall the page. */
const MOST_AT_ONCE = 1000;

/** A player that makes its way to a far step once it is shown, as it then takes them a few at a time. */
function Player({ first, step, ...props }: CListPlayerProps<string | number> & { first: number }) {
  const [isShown, setShown] = useState(false);
  const isFar = first > MOST_AT_ONCE;
  useEffect(() => {
    if (!isFar) return undefined;
    const timer = setTimeout(setShown, 0, true);
    return () => clearTimeout(timer);
  }, [isFar]);
  return (
    <CListPlayer {...props} {...(isFar ? { step: isShown ? step : 0 } : { defaultStep: first })} />
  );
}

interface StageProps {
  shown: ReturnType<typeof useStep>;
  isRunning: boolean;
  labels: LabLabels;
  playerLabels: CListPlayerProps<unknown>['labels'];
  onArray: (array: string) => unknown;
}

/** The player of a run, with the choice of what it draws, or why it draws nothing. */
export function Stage({ shown, isRunning, labels, playerLabels, onArray }: StageProps) {
  const { showing, step, key, setStep } = shown;
  if (!showing) {
    return (
      <p data-part="idle" dir="auto">
        {isRunning ? labels.running : labels.idle}
      </p>
    );
  }
  const { arrays, array, note, picture, error, saved } = showing.trace;
  // An error or a verdict has a step of its own, after those of the program.
  const hasFailed = (error ?? saved.verdict) && step >= saved.recording.steps.length;
  return (
    <div>
      {arrays.length > 1 && (
        <Menu
          name="array"
          label={labels.array}
          options={arrays.map((name) => [name, name])}
          value={array}
          onPick={onArray}
        />
      )}
      {note && note !== showing.steps[step]?.caption && (
        <p data-part="undrawn" dir="auto">
          {note}
        </p>
      )}
      <Player
        key={key}
        lesson={showing.lesson}
        first={showing.first}
        step={step}
        onStepChange={setStep}
        data-blank={picture ? undefined : ''}
        data-failed={hasFailed ? '' : undefined}
        labels={playerLabels}
      />
    </div>
  );
}

import { CListPlayer, type CListPlayerProps } from '@clist/react';
import { useState } from 'react';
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
      <CListPlayer
        key={key}
        lesson={showing.lesson}
        defaultStep={showing.first}
        onStepChange={setStep}
        data-blank={picture ? undefined : ''}
        data-failed={hasFailed ? '' : undefined}
        labels={playerLabels}
      />
    </div>
  );
}

import { useMemo, useReducer, useRef } from 'react';
import { useInterval } from '../hooks/use-interval.js';
import { clamp } from '../numbers.js';
import { challengeFor } from './challenge.js';
import { isRight, reducePlayer, scoreOf, type PlayerAction } from './player-state.js';
import type { CListPlayerProps } from './props.js';
import { useRun } from './use-run.js';

/** Milliseconds for each step at normal speed: about the time to read a caption. */
const STEP_TIME = 2000;

/** The step on show, controlled or not, and all that changes it. */
export function usePlayer<T>(props: CListPlayerProps<T>, speed: number) {
  const { lesson, step: controlled, defaultStep = 0, quiz, getKey, onStepChange, onAnswer } = props;
  const [state, dispatch] = useReducer(reducePlayer, {
    step: defaultStep,
    playing: false,
    guesses: new Map(),
  });
  const { playing, guesses } = state;
  /** The step that the page was last told of. */
  const told = useRef<number>(undefined);
  const wanted = controlled ?? state.step;
  const { steps, room, progress } = useRun(lesson, {
    first: wanted,
    wantsEnd: state.step === Infinity || wanted === Infinity,
    onProgress({ count }): void {
      if (state.step !== Infinity) return;
      // A page that has chosen another step ends the way to the last.
      if (controlled !== undefined && controlled !== told.current)
        dispatch({ type: 'seek', step: index });
      else tell(count - 1);
    },
  });
  const last = Math.max(0, progress.count - 1);
  const index = clamp(wanted, 0, last);

  const [step, next] = [steps[index], index < last ? steps[index + 1] : undefined];
  // The step after the limit does not follow from the one before it.
  const leaps = progress.beyond > 1 && progress.done && index + 1 === last;
  const open = quiz && !leaps && !guesses.has(index + 1);
  const ownOnly = room.questions.length > 0 || lesson.picture?.showPointer === false;
  const challenge = useMemo(
    () => (open && step && next ? challengeFor(step, next, ownOnly, getKey) : undefined),
    [open, step, next, ownOnly, getKey],
  );

  function tell(to: number) {
    told.current = to;
    if (to !== index) onStepChange?.(to);
  }
  function act(action: PlayerAction & { step: number }) {
    dispatch(action);
    tell(Math.min(action.step, last));
  }
  const seek = (to: number) =>
    act({ type: 'seek', step: to === Infinity ? to : clamp(to, 0, last) });

  // The timer starts afresh after a question, so that the answer stays up for a whole step.
  useInterval(
    () => act({ type: 'tick', step: Math.min(index + 1, last), isLast: index + 1 >= last }),
    playing && !challenge ? STEP_TIME / speed : undefined,
  );

  return {
    steps,
    room,
    progress,
    index,
    last,
    playing,
    /** Whether it is on its way to the last step. */
    seeksEnd: state.step === Infinity && !progress.done,
    challenge,
    /** The next step at which a lesson's own question is open, or −1. */
    findQuestion: () =>
      steps.findIndex(
        (_, at) => at > index && at < last && steps[at + 1]!.question && !guesses.has(at + 1),
      ),
    /** The guess that led to this step. */
    previous: guesses.get(index),
    score: scoreOf(guesses.values()),
    seek,
    toggle: () => {
      if (playing || !last) dispatch({ type: 'pause' });
      else act({ type: 'play', step: index === last ? 0 : index });
    },
    /** With nothing picked, skips the question. */
    guess: (picked?: number) => {
      if (!challenge) return;
      const guess = { challenge, picked };
      act({ type: 'guess', step: index + 1, guess });
      if (picked === undefined) return;
      onAnswer?.({
        step: index + 1,
        correct: isRight(guess),
        ...scoreOf([...guesses.values(), guess]),
      });
    },
  };
}

export type Player<T = unknown> = ReturnType<typeof usePlayer<T>>;

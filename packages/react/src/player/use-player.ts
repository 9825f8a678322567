import { useMemo, useReducer, type RefObject } from 'react';
import { useInterval } from '../hooks/use-interval.js';
import { clamp } from '../numbers.js';
import { isRight, reducePlayer, scoreOf, type PlayerAction } from './player-state.js';
import type { CListPlayerProps } from './props.js';
import { challengeFor, kindFor } from './quiz/challenge.js';
import { useRun } from './use-run.js';
import { useStepRequests } from './use-step-requests.js';

/** Milliseconds for each step at normal speed: about the time to read a caption. */
const STEP_TIME = 2000;

/** The step on show, controlled or not, and all that changes it. */
export function usePlayer<T>(
  props: CListPlayerProps<T>,
  speed: number,
  root: RefObject<HTMLElement | null>,
) {
  const { lesson, step: controlled, defaultStep = 0, quiz, getKey, onStepChange, onAnswer } = props;
  const [state, dispatch] = useReducer(reducePlayer, {
    step: defaultStep,
    playing: false,
    guesses: new Map(),
  });
  const { playing, guesses } = state;
  const wanted = controlled ?? state.step;
  const { index, last, step, next, isStale, room, asked, progress } = useRun(lesson, {
    wanted,
    wantsEnd: state.step === Infinity || wanted === Infinity,
    root,
    onProgress({ count }): void {
      if (state.step !== Infinity) return;
      // A page that has chosen another step ends the way to the last.
      if (requests.isOverruled()) dispatch({ type: 'seek', step: index });
      else requests.send(count - 1);
    },
  });
  const requests = useStepRequests(controlled, index, onStepChange);

  // The step after the limit does not follow from the one before it.
  const leaps = progress.beyond > 1 && progress.done && index + 1 === last;
  const open = quiz && !leaps && !guesses.has(index + 1);
  const kind = kindFor(props, room.questions);
  const challenge = useMemo(
    () => (open && step && next ? challengeFor(kind, step, next, getKey) : undefined),
    [open, kind, step, next, getKey],
  );

  function act(action: PlayerAction & { step: number }) {
    dispatch(action);
    requests.send(Math.min(action.step, last));
  }
  const seek = (to: number) =>
    act({ type: 'seek', step: to === Infinity ? to : clamp(to, 0, last) });
  function move(by: number) {
    // Presses that run ahead of the picture could pass a question unseen.
    if (quiz) return seek(index + by);
    dispatch({ type: 'seek', step: clamp(index + by, 0, last) });
    requests.sendMove(by, last);
  }

  // The timer starts afresh after a question, so that the answer stays up for a whole step.
  useInterval(
    () => act({ type: 'tick', step: Math.min(index + 1, last), isLast: index + 1 >= last }),
    playing && !challenge && !isStale ? STEP_TIME / speed : undefined,
    root,
  );

  return {
    step,
    isStale,
    room,
    progress,
    index,
    last,
    playing,
    /** Whether it is on its way to the last step. */
    seeksEnd: state.step === Infinity && !progress.done,
    kind,
    challenge,
    /** The next step at which a lesson's own question is open, or −1. */
    findQuestion: () =>
      (asked.find((at) => at > index + 1 && at <= last && !guesses.has(at)) ?? 0) - 1,
    /** The guess that led to this step. */
    previous: guesses.get(index),
    score: scoreOf(guesses.values()),
    seek,
    move,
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

import type { Challenge } from './quiz/challenge.js';

/** A question that has been dealt with. */
export interface Guess {
  challenge: Challenge;
  /** Absent when it was skipped. */
  picked?: number;
}

export interface PlayerState {
  /** `Infinity` is the last step, however many more there turn out to be. */
  step: number;
  playing: boolean;
  /** By the step that each was about. A question is asked once, so stepping back cannot raise the score. */
  guesses: ReadonlyMap<number, Guess>;
}

export type PlayerAction =
  | { type: 'seek'; step: number }
  | { type: 'play'; step: number }
  | { type: 'pause' }
  | { type: 'tick'; step: number; isLast: boolean }
  | { type: 'guess'; step: number; guess: Guess };

export function reducePlayer(state: PlayerState, action: PlayerAction): PlayerState {
  switch (action.type) {
    case 'seek':
      return { ...state, step: action.step, playing: false };
    case 'play':
      return { ...state, step: action.step, playing: true };
    case 'pause':
      return { ...state, playing: false };
    case 'tick':
      return { ...state, step: action.step, playing: !action.isLast };
    case 'guess': {
      const guesses = new Map(state.guesses).set(action.step, action.guess);
      return { ...state, step: action.step, guesses };
    }
  }
}

export const isRight = ({ challenge, picked }: Guess): boolean => picked === challenge.answer;

export function scoreOf(guesses: Iterable<Guess>) {
  const answered = [...guesses].filter((guess) => guess.picked !== undefined);
  return { right: answered.filter(isRight).length, asked: answered.length };
}

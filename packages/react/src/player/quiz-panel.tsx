import type { Lesson } from '@clist/core/lessons';
import type { RefObject } from 'react';
import type { LabelOf } from '../items/label.js';
import { ChoiceQuiz } from './choice-quiz.js';
import type { PlayerLabels } from './labels.js';
import { LandingQuiz } from './landing-quiz.js';
import type { Player } from './use-player.js';

interface QuizPanelProps {
  lesson: Lesson<unknown>;
  player: Player;
  labelOf: LabelOf<unknown>;
  labels: PlayerLabels;
  panel: RefObject<HTMLDivElement | null>;
}

/** Predict mode: the question, the last answer and the score. */
export function QuizPanel({ panel, ...props }: QuizPanelProps) {
  const { player, labels } = props;
  const { right, asked } = player.score;
  function choose(picked?: number) {
    // The buttons are about to go, and the focus would go with them.
    panel.current!.focus({ preventScroll: true });
    player.guess(picked);
  }
  return (
    <div ref={panel} tabIndex={-1} data-part="quiz" data-asking={player.challenge ? '' : undefined}>
      {player.room.questions.length ? (
        <ChoiceQuiz player={player} labels={labels} onGuess={choose} />
      ) : (
        <LandingQuiz {...props} />
      )}
      <p data-part="score">{labels.score(right, asked)}</p>
    </div>
  );
}

import type { Lesson } from '@clist/core/lessons';
import type { RefObject } from 'react';
import type { LabelOf } from '../../items/label.js';
import { ChoiceQuiz } from './choice-quiz.js';
import type { PlayerLabels } from '../labels.js';
import { LandingQuiz } from './landing-quiz.js';
import type { Player } from '../use-player.js';

interface QuizPanelProps {
  lesson: Lesson<unknown>;
  player: Player;
  labelOf: LabelOf<unknown>;
  labels: PlayerLabels;
  pointed?: number;
  panel: RefObject<HTMLDivElement | null>;
}

/** Predict mode: the question, the last answer and the score. */
export function QuizPanel({ panel, pointed, ...props }: QuizPanelProps) {
  const { player, labels } = props;
  const { right, asked } = player.score;
  // The button that was pressed is about to go, and the focus would go with it.
  const keepingFocus =
    <A,>(act: (given: A) => void) =>
    (given: A) => {
      panel.current!.focus({ preventScroll: true });
      act(given);
    };
  return (
    <div ref={panel} tabIndex={-1} data-part="quiz" data-asking={player.challenge ? '' : undefined}>
      {player.kind === 'choice' ? (
        <ChoiceQuiz
          player={player}
          labels={labels}
          pointed={pointed}
          onGuess={keepingFocus(player.guess)}
          onSeek={keepingFocus(player.seek)}
        />
      ) : (
        <LandingQuiz {...props} />
      )}
      <p data-part="score">
        <bdi>{labels.score(right, asked)}</bdi>
      </p>
    </div>
  );
}

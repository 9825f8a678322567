import type { Question } from '@clist/core/lessons';
import type { PlayerLabels } from '../labels.js';
import { isRight } from '../player-state.js';
import { Reserve } from '../reserve.js';
import type { Player } from '../use-player.js';

interface ChoiceQuizProps {
  player: Player;
  labels: PlayerLabels;
  /** The choice whose item on the ring is under the mouse. */
  pointed?: number;
  /** Called with a choice's index, or with nothing to skip. */
  onGuess: (picked?: number) => void;
  onSeek: (step: number) => void;
}

const longest = (texts: string[]) => texts.reduce((a, b) => (b.length > a.length ? b : a), '');

const worstVerdict = ({ choices, why = '' }: Question, labels: PlayerLabels) => {
  const choice = longest(choices.map(String));
  return `${labels.incorrect(choice, choice)} ${why}`;
};

/** A lesson's own questions: the verdict on the last, and the next with a button for each choice. */
export function ChoiceQuiz({ player, labels, pointed, onGuess, onSeek }: ChoiceQuizProps) {
  const { challenge, previous, room } = player;
  const question = challenge?.kind === 'choice' ? challenge.question : undefined;
  const answered = previous?.challenge.kind === 'choice' ? previous.challenge.question : undefined;
  const choice = (at: number) => `${answered!.choices[at]}`;
  const verdict =
    answered &&
    previous?.picked !== undefined &&
    (isRight(previous)
      ? labels.correct(choice(answered.answer))
      : labels.incorrect(choice(answered.answer), choice(previous.picked)));
  const ahead = question ? -1 : player.findQuestion();
  const reserved = [
    longest(room.questions.map((each) => worstVerdict(each, labels))),
    longest(room.questions.map(({ prompt }) => prompt)),
  ];

  return (
    <>
      <div role="status" className="clist-steady">
        {/* Put in whole, it is spoken once. A screen reader repeats it for each part that changes. */}
        <p key={`${verdict} ${answered?.why} ${question?.prompt}`} dir="auto">
          {verdict && (
            <strong data-result={isRight(previous) ? 'right' : 'wrong'}>{verdict}</strong>
          )}
          {answered?.why && <span data-part="why">{` ${answered.why}`}</span>}
          {question && <b data-part="prompt">{` ${question.prompt}`}</b>}
          {!question && !answered && <span>{labels.noQuestion}</span>}
        </p>
        <Reserve text={reserved.join('\n')} />
      </div>
      <div className="clist-steady">
        <div className="clist-choices" role={question && 'group'} aria-label={question?.prompt}>
          {question?.choices.map((text, at) => (
            <button
              key={at}
              type="button"
              className="clist-button"
              data-part="choice"
              data-pointed={at === pointed ? '' : undefined}
              dir="auto"
              onClick={() => onGuess(at)}
            >
              {`${text}`}
            </button>
          ))}
          {ahead >= 0 && (
            <button type="button" className="clist-button" dir="auto" onClick={() => onSeek(ahead)}>
              {labels.nextQuestion}
            </button>
          )}
          {question && (
            <button type="button" className="clist-button" dir="auto" onClick={() => onGuess()}>
              {labels.skip}
            </button>
          )}
        </div>
        {room.questions.map(({ choices }, at) => (
          <div key={at} className="clist-choices clist-spare" aria-hidden>
            {[...choices, labels.skip].map((text, index) => (
              <Reserve key={index} text={`${text}`} />
            ))}
          </div>
        ))}
      </div>
    </>
  );
}

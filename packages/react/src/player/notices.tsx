import type { PlayerLabels } from './labels.js';
import type { Player } from './use-player.js';

/** What the learner should know of the run as a whole. */
export function Notices({ player, labels }: { player: Player; labels: PlayerLabels }) {
  const { count, beyond, done, error } = player.progress;
  const hasLast = done && error === undefined;
  const limit = () => {
    if (hasLast) return labels.leaped(count - 1, count - 1 + beyond);
    return player.seeksEnd ? labels.seekingEnd(count + beyond) : labels.truncated(count);
  };
  return (
    <>
      {error !== undefined && (
        <p role="alert" dir="auto" data-part="notice">
          {labels.failed(error)}
        </p>
      )}
      {beyond > +hasLast && (
        <p dir="auto" data-part="notice">
          {limit()}
        </p>
      )}
      {!count && error === undefined && (
        <p dir="auto" data-part="notice">
          {labels.noSteps}
        </p>
      )}
    </>
  );
}

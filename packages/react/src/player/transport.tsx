import { IconButton } from '../controls/icon-button.js';
import type { CListPlayerLabels } from './labels.js';
import { Reserve } from './reserve.js';

const SPEEDS = [0.5, 1, 2, 4];

interface TransportProps {
  index: number;
  last: number;
  /** Whether the lesson may have steps after `last`. */
  hasMore: boolean;
  playing: boolean;
  speed: number;
  labels: CListPlayerLabels;
  onToggle: () => void;
  onNext: () => void;
  onSeek: (index: number) => void;
  onSpeed: (speed: number) => void;
}

/** The buttons, the scrubber and the speed. */
export function Transport(props: TransportProps) {
  const { index, last, hasMore, playing, speed, labels, onToggle, onNext, onSeek, onSpeed } = props;
  const action = playing ? 'pause' : 'play';
  const progress = labels.progress(index + 1, last + 1);
  return (
    <div data-part="transport">
      <div>
        <IconButton
          action="first"
          label={labels.first}
          idle={index === 0}
          onClick={() => onSeek(0)}
        />
        <IconButton
          action="back"
          label={labels.previous}
          idle={index === 0}
          onClick={() => onSeek(index - 1)}
        />
        <IconButton action={action} label={labels[action]} idle={last === 0} onClick={onToggle} />
        <IconButton action="forward" label={labels.next} idle={index === last} onClick={onNext} />
        <IconButton
          action="last"
          label={labels.last}
          idle={index === last && !hasMore}
          onClick={() => onSeek(Infinity)}
        />
        <select
          aria-label={labels.speed}
          title={labels.speed}
          value={speed}
          onChange={(event) => onSpeed(+event.target.value)}
        >
          {SPEEDS.map((option) => (
            <option key={option} value={option}>
              {`${labels.figure(option)}×`}
            </option>
          ))}
        </select>
      </div>
      <div>
        <input
          type="range"
          aria-label={labels.step}
          aria-valuetext={progress}
          min={0}
          max={last}
          value={index}
          onChange={(event) => onSeek(+event.target.value)}
        />
        <span className="clist-steady" aria-hidden>
          <span>{progress}</span>
          <Reserve text={labels.progress(last + 1, last + 1)} />
        </span>
      </div>
    </div>
  );
}

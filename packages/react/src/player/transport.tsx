import { useRef } from 'react';
import { IconButton } from '../controls/icon-button.js';
import type { CListPlayerLabels } from './labels.js';
import { NO_FORM } from './no-form.js';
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
  onMove: (by: number) => void;
  onSeek: (index: number) => void;
  onSpeed: (speed: number) => void;
}

/** The buttons, the scrubber and the speed. */
export function Transport(props: TransportProps) {
  const { index, last, hasMore, playing, speed, labels } = props;
  const { onToggle, onNext, onMove, onSeek, onSpeed } = props;
  /** A key moves the scrubber from where it was sent last, and a pointer puts it somewhere. */
  const byKey = useRef(false);
  const action = playing ? 'pause' : 'play';
  const progress = labels.progress(index + 1, last + 1);
  return (
    // Like the ring and the arrow keys, time runs the same way in any script.
    <div data-part="transport" dir="ltr">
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
          onClick={() => onMove(-1)}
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
          {...NO_FORM}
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
          {...NO_FORM}
          type="range"
          aria-label={labels.step}
          aria-valuetext={progress}
          min={0}
          max={last}
          value={index}
          onKeyDown={({ key }) => (byKey.current = key.startsWith('Arrow'))}
          onPointerDown={() => (byKey.current = false)}
          onKeyUp={() => (byKey.current = false)}
          onChange={({ target }) =>
            byKey.current ? onMove(+target.value - index) : onSeek(+target.value)
          }
        />
        <span className="clist-steady" aria-hidden>
          <span dir="auto">{progress}</span>
          <Reserve text={labels.progress(last + 1, last + 1)} />
        </span>
      </div>
    </div>
  );
}

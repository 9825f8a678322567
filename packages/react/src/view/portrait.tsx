import { useEffect, useId, useState } from 'react';
import { round } from '../numbers.js';
import { Line } from '../text/label.js';
import { graphemes } from '../text/text-width.js';

/** The first character of a label's first word and of its last: "MO" for "Mira Osei". */
function initialsOf(label: string): string {
  const words = label.slice(0, 200).match(/[\p{L}\p{N}][^\s_-]*/gu) ?? [label];
  return words
    .filter((_, at) => at === 0 || at === words.length - 1)
    .map((word) => graphemes(word.toUpperCase())[0] ?? '')
    .join('');
}

/** How the loading of a picture ended. A second image tells, as the first may have done so before hydration. */
function useOutcome(src: string | undefined) {
  const [last, setLast] = useState<{ src: string; outcome: string }>();
  useEffect(() => {
    if (!src) return undefined;
    const probe = new Image();
    const listener = ({ type }: Event) => setLast({ src, outcome: type });
    probe.addEventListener('load', listener);
    probe.addEventListener('error', listener);
    probe.src = src;
    return () => {
      probe.removeEventListener('load', listener);
      probe.removeEventListener('error', listener);
    };
  }, [src]);
  return last?.src === src ? last?.outcome : undefined;
}

interface PortraitProps {
  /** The picture's URL. */
  src?: string;
  label: string;
  radius: number;
  /** Whether the picture is pale, as for an item that is muted. */
  faded?: boolean;
  /** The colour of the initials. By default, the fill around. */
  ink?: string;
}

/** A round picture about 0,0. Until it has loaded, and if it never does, the label's initials. */
export function Portrait({ src, label, radius, faded, ink }: PortraitProps) {
  const id = useId();
  const outcome = useOutcome(src);
  const shown = !!src && outcome !== 'error';
  // Initials would show through a picture with a clear background, and a data URL needs no loading.
  const covered = shown && (outcome === 'load' || faded || src.startsWith('data:'));
  const r = round(radius);
  return (
    <>
      {!covered && radius >= 12 && (
        <Line size={radius * 0.72} room={radius * 1.7} fontWeight={600} fill={ink}>
          {initialsOf(label)}
        </Line>
      )}
      {shown && (
        <>
          <clipPath id={id} clipPathUnits="objectBoundingBox">
            <circle cx={0.5} cy={0.5} r={0.5} />
          </clipPath>
          <image
            href={src}
            x={-r}
            y={-r}
            width={2 * r}
            height={2 * r}
            preserveAspectRatio="xMidYMid slice"
            clipPath={`url(#${id})`}
            opacity={faded ? 0.35 : undefined}
          />
        </>
      )}
    </>
  );
}

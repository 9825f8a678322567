import type { Line } from '@clist/core/lessons';
import { Arc, Chord, useRing, type Radii } from '../../ring/index.js';
import { markColor, theme } from '../../theme.js';
import { Chip } from './chip.js';

const strokeOf = ({ color, mark }: Line) => color ?? (mark ? markColor(mark) : theme.muted);

/** How far from the centre pins stand: just inside the items. */
export const trackOf = (radii: Radii): number => radii.inner - 5;

export function Chords({ chords }: { chords: readonly Line[] }) {
  return chords.map((line, at) => (
    <Chord
      key={at}
      from={line.from}
      to={line.to}
      arrow={line.arrow}
      trim
      data-mark={line.mark}
      stroke={strokeOf(line)}
      strokeWidth={line.mark === 'muted' ? 1.2 : 3.5}
    />
  ));
}

/** Arcs run outside the items or, where there are pins, along the track on which those stand. */
export function Arcs({ arcs, hasPins }: { arcs: readonly Line[]; hasPins: boolean }) {
  const { radii } = useRing();
  // By colour, so that a new arc does not send the others gliding into one another's places.
  const keyOf = ({ color }: Line, at: number) =>
    `${color} ${arcs.slice(0, at).filter((other) => other.color === color).length}`;
  return arcs.map((line, at) => (
    <Arc
      key={keyOf(line, at)}
      from={line.from}
      to={line.to}
      radius={(hasPins ? trackOf(radii) : radii.outer - 4) / radii.items}
      arrow={line.arrow}
      trim={false}
      data-mark={line.mark}
      stroke={strokeOf(line)}
      strokeWidth={line.arrow ? 3 : hasPins ? 9 : 4}
      strokeLinecap={line.arrow ? undefined : 'butt'}
    />
  ));
}

/** The centre's text on a solid disc, so that chords pass behind it. */
export function Hub({ text }: { text: string }) {
  return <Chip text={text} x={29} y={29} size={20} color={theme.accent} />;
}

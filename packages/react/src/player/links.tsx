import type { Step } from '@clist/core/lessons';
import { mod, round } from '../numbers.js';
import { Arc, Chord, Pin, useRing } from '../ring/index.js';
import { markColor, theme } from '../theme.js';

interface LinksProps {
  links: Record<number, number | null>;
  marks?: Record<number, string>;
  linkMarks?: Step<unknown>['linkMarks'];
  labelOf: (item: unknown, ptr: number) => string;
}

/** Each link of a node, with a key that stays with the node when another is inserted. */
function useLinks({ links, marks, linkMarks, labelOf }: LinksProps) {
  const { list, radii, angleOf } = useRing();
  const { size } = list;
  /** The share of the way to a neighbour that a link to nowhere takes. */
  const stubOf = (from: number, way: number) => {
    const degrees = mod(way * (angleOf(from + way) - angleOf(from)), 360) || 360;
    return Math.min(0.62, ((radii.item + 26) * 360) / (2 * Math.PI * radii.items * degrees));
  };
  const seen = new Map<string, number>();
  const drawn = Object.entries(links).flatMap(([ptr, to]) => {
    const from = +ptr;
    if (!(Number.isInteger(from) && from >= 1 && from <= size)) return [];
    const state = linkMarks?.[from];
    // A link that dangles shares the blame of what it leads to.
    const mark = state && marks?.[to ?? 0] === 'bad' ? 'bad' : marks?.[from];
    const label = labelOf(list.moveTo(from).head, from);
    seen.set(label, (seen.get(label) ?? 0) + 1);
    const look = {
      arrow: to === null ? state !== 'unset' && ('bar' as const) : true,
      trim: true,
      'data-mark': state,
      ...(state && { strokeDasharray: state === 'unset' ? '1 5' : '5 6' }),
      ...(mark && { stroke: markColor(mark), strokeWidth: 3 }),
    };
    return { key: `${seen.get(label)} ${label}`, from, to, look, state };
  });
  return { drawn, size, stubOf, radii, angleOf };
}

/** A small loop outwards from a disc and back to it, with the outside up. */
function loopPath(radius: number): string {
  const [x, y] = [round(radius * 0.42 + 2), round(-radius * 0.91 - 4)];
  return `M${-x} ${y}c-10-26 ${2 * x + 10}-26 ${2 * x} 0m-2-8 2 8 6-5`;
}

/**
 * A step's own links. Each swings to its new end when it is rewired, and passes outside any items
 * that it skips. One that would go most of the way round cuts across instead.
 */
export function StepLinks(props: LinksProps) {
  const { drawn, size, stubOf, radii, angleOf } = useLinks(props);
  const unset = drawn.filter(({ state, to }) => state === 'unset' && to === null);
  const lines = drawn.map(({ key, from, to, look }) => {
    const steps = to === null ? stubOf(from, 1) : mod(to - from, size) || size;
    if (size > 1 && steps === size) {
      const { stroke = theme.muted, strokeWidth = 2 } = look;
      return (
        <Pin key={key} at={from} fill="none" stroke={stroke} strokeWidth={strokeWidth}>
          <path data-part="link" transform={`rotate(${angleOf(from)})`} d={loopPath(radii.item)} />
        </Pin>
      );
    }
    const shared = { 'data-part': 'link', from, to: from + steps, ...look };
    if (steps > 1 && steps > size / 2) return <Chord key={key} {...shared} />;
    const via = steps > 1 ? 1 + (radii.item + 22) / radii.items : 1;
    return (
      <Arc
        key={key}
        {...shared}
        to={from + steps * (unset.some((one) => one.key === key) ? 0.78 : 1)}
        via={via}
      />
    );
  });
  return (
    <>
      {lines}
      {unset.map(({ key, from, look }) => (
        <Pin
          key={key}
          at={from + stubOf(from, 1)}
          fontSize={18}
          fontWeight={700}
          fill={look.stroke ?? theme.muted}
        >
          ?
        </Pin>
      ))}
    </>
  );
}

/** A step's links for the way back: straight, and inside the others. */
export function BackLinks(props: LinksProps) {
  const { drawn, size, stubOf, radii } = useLinks(props);
  const radius = 1 - (0.6 * radii.item) / radii.items;
  return drawn.map(({ key, from, to, look }) => {
    const shared = { 'data-part': 'back-link', from, radius, stroke: theme.originInk, ...look };
    // A chord from a node to itself would have no length.
    return to === from ? (
      <Arc key={key} {...shared} to={from + size} via={(radii.inner - 8) / radii.items} />
    ) : (
      <Chord key={key} {...shared} to={to ?? from - stubOf(from, -1)} />
    );
  });
}

import { mod } from '../numbers.js';
import { Arc, Chord, useRing } from '../ring/index.js';
import { markColor, theme } from '../theme.js';

interface LinksProps {
  links: Record<number, number | null>;
  marks?: Record<number, string>;
  labelOf: (item: unknown, ptr: number) => string;
}

/** Each link of a node, with a key that stays with the node when another is inserted. */
function useLinks({ links, marks, labelOf }: LinksProps) {
  const { list, radii } = useRing();
  const { size } = list;
  const stub = Math.min(0.5, ((radii.item + 24) * size) / (2 * Math.PI * radii.items));
  const seen = new Map<string, number>();
  const drawn = Object.entries(links).flatMap(([ptr, to]) => {
    const from = +ptr;
    if (!(Number.isInteger(from) && from >= 1 && from <= size)) return [];
    const mark = marks?.[from];
    const label = labelOf(list.moveTo(from).head, from);
    seen.set(label, (seen.get(label) ?? 0) + 1);
    const look = {
      arrow: to === null ? ('bar' as const) : true,
      ...(mark && { stroke: markColor(mark), strokeWidth: 3 }),
    };
    return { key: `${seen.get(label)} ${label}`, from, to, look };
  });
  return { drawn, size, stub, radii };
}

/** A step's own links. Each swings to its new end when it is rewired, and passes outside any items that it skips. */
export function StepLinks(props: LinksProps) {
  const { drawn, size, stub, radii } = useLinks(props);
  return drawn.map(({ key, from, to, look }) => {
    const steps = to === null ? stub : mod(to - from, size) || size;
    const via = steps > 1 ? 1 + (radii.item + 22) / radii.items : 1;
    return <Arc key={key} data-part="link" from={from} to={from + steps} via={via} {...look} />;
  });
}

/** A step's links for the way back: straight, and inside the others. */
export function BackLinks(props: LinksProps) {
  const { drawn, size, stub, radii } = useLinks(props);
  const radius = 1 - (0.6 * radii.item) / radii.items;
  return drawn.map(({ key, from, to, look }) => {
    const shared = { 'data-part': 'back-link', from, radius, stroke: theme.originInk, ...look };
    // A chord from a node to itself would have no length.
    return to === from ? (
      <Arc key={key} {...shared} to={from + size} via={(radii.inner - 8) / radii.items} />
    ) : (
      <Chord key={key} {...shared} to={to ?? from - stub} />
    );
  });
}

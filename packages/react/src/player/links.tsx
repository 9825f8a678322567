import { mod } from '../numbers.js';
import { Arc, useRing } from '../ring/index.js';
import { markColor } from '../theme.js';

interface LinksProps {
  links: Record<number, number | null>;
  marks?: Record<number, string>;
  labelOf: (item: unknown, ptr: number) => string;
}

/** A step's own links. Each swings to its new end when it is rewired, and passes outside any items that it skips. */
export function StepLinks({ links, marks, labelOf }: LinksProps) {
  const { list, radii } = useRing();
  const { size } = list;
  const stub = Math.min(0.5, ((radii.item + 24) * size) / (2 * Math.PI * radii.items));
  const seen = new Map<string, number>();
  return Object.entries(links).map(([ptr, to]) => {
    const from = +ptr;
    if (!(Number.isInteger(from) && from >= 1 && from <= size)) return null;
    const steps = to === null ? stub : mod(to - from, size) || size;
    const mark = marks?.[from];
    // By its node, so that a link stays with it when another is inserted.
    const label = labelOf(list.moveTo(from).head, from);
    seen.set(label, (seen.get(label) ?? 0) + 1);
    return (
      <Arc
        key={`${seen.get(label)} ${label}`}
        data-part="link"
        from={from}
        to={from + steps}
        via={steps > 1 ? 1 + (radii.item + 22) / radii.items : 1}
        arrow={to === null ? 'bar' : true}
        {...(mark && { stroke: markColor(mark), strokeWidth: 3 })}
      />
    );
  });
}

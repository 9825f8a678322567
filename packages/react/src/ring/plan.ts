import { sizeToFit } from '../text/fit-text.js';
import { WHOLE, type Extent } from '../motion/extent.js';
import { EDGE } from './geometry.js';
import { gapRadius, layOut, windowFor, type Layout, type Type } from './layout.js';
import {
  isCrowded,
  layOutOriginal,
  layOutPositions,
  type OriginalLayout,
} from './original-layout.js';

/** All that a ring's shape depends on. A move changes none of it. */
export interface Brief {
  type: Type;
  /** Every label in original order or, for a window, a sample. */
  texts: string[];
  /** The most items in a window. Absent when all are drawn. */
  window?: number;
  /** The outer ring's positions. Absent when it is not drawn. */
  positions?: string[];
  labelOriginal: boolean;
}

export interface Plan extends Layout {
  extent: Extent;
  original?: OriginalLayout;
  /** Whether the centre spells out the head's label, as some labels are cut. */
  spellsHead: boolean;
}

/** Labels on the outer ring are not worth squeezing the items into less than this. */
const MIN_FREE = 146;

export function plan({ type, texts, window, positions, labelOriginal }: Brief): Plan {
  const finish = (layout: Layout, extent: Extent, original?: OriginalLayout): Plan => {
    const someCut = texts.some((text) => sizeToFit(text, layout.space) < layout.least);
    return { ...layout, extent, original, spellsHead: someCut && layout.hollow > 105 };
  };

  if (window) {
    const { extent, slots } = windowFor(texts, window, type);
    const layout = layOut(texts, slots, EDGE, type);
    return finish(
      { ...layout, hollow: Math.min(layout.hollow, EDGE - 2 * gapRadius(type) + 2) },
      extent,
    );
  }
  if (!positions) return finish(layOut(texts, texts.length, EDGE, type), WHOLE);

  const within = (original: OriginalLayout) =>
    finish(layOut(texts, texts.length, original.free, type), WHOLE, original);
  const size = type.small * (texts.length > 32 ? 0.9 : 1);
  const plain = within(layOutPositions(positions, size));
  const repeats = texts.every((text, index) => text === positions[index]);
  const original = labelOriginal && !repeats && layOutOriginal(positions, size, texts);
  if (!original || original.free < MIN_FREE || isCrowded(original)) return plain;
  const labelled = within(original);
  const legible = labelled.fontSize >= Math.min(plain.fontSize, 11 * type.zoom);
  return legible && !labelled.spellsHead ? labelled : plain;
}

import type { CList } from '@clist/core';
import { useState } from 'react';
import { useBrowserLayoutEffect } from '../hooks/use-browser-layout-effect.js';
import { useStable } from '../hooks/use-stable.js';
import { matchKeys } from '../items/key.js';
import type { ValueOptions } from '../items/value.js';
import { colorAt, HUES } from '../ring/parts/sectors/palette.js';
import { valuesOf } from './values.js';

/** Three times round the hues. Among so many, two items of one colour are seldom brought together. */
const COLORS = /* @__PURE__ */ HUES.concat(
  ['#2559cf', '#66d9ec', '#1fa055', '#d6e24f', '#f7ab12', '#f4673f', '#f37db9', '#7a2fc0'],
  ['#929dff', '#0d76a0', '#74e2ab', '#63ad2e', '#ffe583', '#ffb08a', '#b81e78', '#d08cf5'],
);

/** Fills the gaps among the colours that items have kept. Of two alike that now touch, one gives way. */
function fill(kept: (string | undefined)[]): string[] {
  const colors = [...kept];
  const uses = new Map(
    COLORS.map((color) => [color, kept.filter((each) => each === color).length]),
  );
  for (const [at, had] of kept.entries()) {
    const beside = colors.length > 1 ? [colors.at(at - 1), colors[(at + 1) % colors.length]] : [];
    if (had && !beside.includes(had)) continue;
    const usual = colorAt(at, colors.length, COLORS);
    const hueOf = (color = '') => COLORS.indexOf(color) % HUES.length;
    const cost = (color: string) =>
      beside.includes(color)
        ? Infinity
        : uses.get(color)! + 0.5 * +beside.some((other) => hueOf(other) === hueOf(color));
    const best = COLORS.reduce(
      (found, color) => (cost(color) < cost(found) ? color : found),
      usual,
    );
    colors[at] = best;
    uses.set(best, uses.get(best)! + 1);
  }
  return colors as string[];
}

/** Remembers the colours that were last on screen. */
function createMemory() {
  let shown = { values: [] as unknown[], colors: [] as string[] };
  return {
    colorsFor(values: unknown[]): string[] {
      const kept = matchKeys(values, shown.values).map((at) => shown.colors[at]);
      return kept.some(Boolean)
        ? fill(kept)
        : kept.map((_, at) => colorAt(at, kept.length, COLORS));
    },
    keep(values: unknown[], colors: string[]) {
      // Items that are being fetched again come back as they were.
      if (values.length) shown = { values, colors };
    },
  };
}

/** A default colour for each item, which it keeps while others come and go. */
export function useColors<T>(list: CList<T> | undefined, options: ValueOptions<T>): string[] {
  const [memory] = useState(createMemory);
  const values = list ? valuesOf(list, options) : [];
  const colors = useStable(memory.colorsFor(values));
  useBrowserLayoutEffect(() => memory.keep(values, colors));
  return colors;
}

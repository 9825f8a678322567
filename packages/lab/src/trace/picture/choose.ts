import { CList } from '@clist/core';
import type { Replay } from '../heap.js';
import type { Recording } from '../recording.js';
import { listPainter } from './list.js';
import { nodePainter } from './nodes/index.js';
import type { Painter } from './painter.js';
import { findArrays } from './slots/arrays.js';
import { slotPainter } from './slots/index.js';

const NO_PAINTER: Painter = { start: () => ({ draw: () => ({ list: CList.of(), center: '' }) }) };

interface Choice {
  painter: Painter;
  arrays: string[];
  array?: string;
}

/** The first of these that a program has is drawn: nodes, a `CList`, an array. */
export function choosePainter(
  recording: Recording,
  replay: Replay,
  code: readonly string[],
  picked?: string,
): Choice {
  const has = (kind: string) =>
    recording.steps.some((step) => step.shapes.some(([, shape]) => shape.kind === kind));
  const painter =
    nodePainter(replay, recording.stop, code) ?? (has('list') ? listPainter : undefined);
  const found = !painter && has('array') ? findArrays(replay) : undefined;
  if (!found?.families.length) return { painter: painter ?? NO_PAINTER, arrays: [] };

  const { families } = found;
  const chosen = families.find(({ name }) => name === picked) ?? families[0]!;
  return {
    painter: slotPainter(found, chosen, chosen !== families[0]),
    arrays: families.map(({ name }) => name),
    array: chosen.name,
  };
}

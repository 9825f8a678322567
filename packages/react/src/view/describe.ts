import type { DrawnList } from '../motion/drawn-list.js';
import type { CListViewLabels } from './labels.js';

/** The text equivalent of a drawn list, with the marks of the items that are drawn. */
export function describe(drawn: DrawnList, labels: Required<CListViewLabels>): string {
  const { ptr, size } = drawn.list;
  if (!size) return labels.empty;
  const inOrder = [...drawn.items].sort((a, b) => a.offset - b.offset);
  const items = inOrder.filter(({ offset }) => offset >= 0).map((item) => item.look.label);
  const marks = inOrder.flatMap(({ look, ptr: at }) => {
    const mark = look.mark && labels.mark(look.mark);
    return mark ? labels.marked(look.label.trim() || labels.number(at), mark) : [];
  });
  return [
    drawn.hasHead ? labels.description({ items, ptr, size }) : labels.noChoice,
    ...marks,
  ].join(' ');
}

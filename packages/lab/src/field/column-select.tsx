import { shorten } from './chips.js';
import type { ColumnsProps } from './choices.js';

/** The columns of a table, and the neighbours that could be two halves of an item. */
export function ColumnSelect(props: ColumnsProps & { form?: string }) {
  const { columns, column, labels, form, onChange } = props;
  const isWord = (at: number) => /^\p{L}[^\d@]*$/u.test(columns[at]?.sample ?? '');
  const singles = columns.flatMap(({ sample, heading }, at) => (sample || heading ? `${at}` : []));
  const pairs = columns.flatMap((_, at) => {
    if (isWord(at) && isWord(at + 1)) return [`${at},${at + 1}`, `${at + 1},${at}`];
    return columns.length === 2 && !at ? '0,1' : [];
  });
  const indexesOf = (value: string) => value.split(',').map(Number);
  function nameOf(value: string) {
    const some = indexesOf(value).map((at) => ({ at, ...columns[at]! }));
    const headings = some.map(({ heading, at }) => shorten(heading, 30) || at + 1).join(' + ');
    const sample = some.map((each) => shorten(each.sample, 30)).join(' ');
    return sample.trim() ? `${headings}: ${sample}` : headings;
  }
  return (
    <label className="clist-choice">
      <span>
        <bdi>{labels.column}</bdi>
      </span>
      <select
        data-part="column"
        dir="auto"
        translate="no"
        form={form}
        value={String(column)}
        onChange={({ target }) => onChange(indexesOf(target.value))}
      >
        {[...new Set([...singles, ...pairs.slice(0, 8), String(column)])].map((value) => (
          <option key={value} value={value}>
            {nameOf(value)}
          </option>
        ))}
      </select>
    </label>
  );
}

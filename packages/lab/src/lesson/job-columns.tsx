import { shorten } from '../field/chips.js';
import type { ColumnsProps } from '../field/choices.js';
import { JOB_KEYS } from './job-words.js';
import type { LessonLabels } from './labels.js';

/** What each column of a pasted table was taken for. `column` has those of name, burst and arrival. */
export function JobColumns(props: ColumnsProps & { labels: LessonLabels }) {
  const { columns, column, labels, onChange } = props;
  /** The column that had the role takes this one's in exchange. */
  const assign = (at: number, role: number) =>
    onChange(
      column.map((now, key) => (key === role ? at : now === at ? (column[role] ?? -1) : now)),
    );
  return (
    <div className="clist-choice">
      <span aria-hidden>
        <bdi>{labels.jobColumns}</bdi>
      </span>
      <div data-part="columns" role="group" aria-label={labels.jobColumns}>
        {columns.map(({ heading, sample }, at) => (
          <label key={at} data-unused={column.includes(at) ? undefined : ''}>
            <span dir="auto" translate="no">
              {shorten(heading, 40) || `${at + 1}: ${shorten(sample, 20)}`}
            </span>
            <select
              data-part="column"
              dir="auto"
              form=""
              value={JOB_KEYS[column.indexOf(at)] ?? ''}
              onChange={({ target }) =>
                assign(
                  at,
                  JOB_KEYS.findIndex((key) => key === target.value),
                )
              }
            >
              {JOB_KEYS.map((key) => (
                <option key={key} value={key}>
                  {labels.field(key)}
                </option>
              ))}
              <option value="">{labels.unusedColumn}</option>
            </select>
          </label>
        ))}
      </div>
    </div>
  );
}

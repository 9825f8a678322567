import type { Step } from '@clist/core/lessons';
import type { CListViewLabels } from '../view/labels.js';
import type { CListPlayerLabels } from './labels.js';
import { Reserve } from './reserve.js';
import { figuresOf, textsOf, type Room } from './reserved-room.js';

interface FiguresProps {
  step: Step<unknown>;
  room: Room;
  labels: CListPlayerLabels & Partial<Pick<CListViewLabels, 'mark'>>;
}

/** The attributes that show a chip's mark, and read it out. */
function marked(text: string, mark: string | undefined, labels: FiguresProps['labels']) {
  if (!mark) return undefined;
  return {
    role: 'img',
    'aria-label': `${text}, ${labels.mark?.(mark) ?? mark}`,
    'data-mark': mark,
  };
}

/** The rows that lie flat, which are all but the `stacks`. */
export function Rows({ step, room, labels, stacks }: FiguresProps & { stacks: readonly string[] }) {
  const rows = [...room.rows].filter(([name]) => !stacks.includes(name));
  if (!rows.length) return null;
  return (
    <dl data-part="rows">
      {rows.map(([name, longest]) => (
        <div key={name}>
          <dt>
            <bdi>{labels.heading(name)}</bdi>
          </dt>
          <dd className="clist-steady">
            <span className="clist-chips">
              {textsOf(step.rows?.[name]).flatMap((text, index) => [
                <bdi key={index} {...marked(text, step.rowMarks?.[name]?.[index + 1], labels)}>
                  {text}
                </bdi>,
                <span key={`${index} `} hidden>
                  {' '}
                </span>,
              ])}
            </span>
            <span className="clist-chips">
              {longest.map((text, index) => (
                <Reserve key={index} text={text} />
              ))}
            </span>
          </dd>
        </div>
      ))}
    </dl>
  );
}

/**
 * The figures. Each keeps its place for the whole lesson, unless the lesson has calls: its figures
 * are then variables, and only those in scope are listed.
 */
export function Stats({ step, room, labels }: FiguresProps) {
  const textOf = (value: string | number = '–') =>
    typeof value === 'number' ? labels.figure(value) : textsOf([value])[0]!;
  const { scope } = room;
  if (!(scope?.length ?? room.stats.size)) return null;
  const list = (
    <dl data-part="stats" className="clist-figures">
      {(scope ? figuresOf(step) : [...room.stats]).map(([name, longest]) => (
        <div key={name}>
          <dt>
            <bdi>{labels.heading(name)}</bdi>
          </dt>
          <dd className="clist-steady">
            <bdi>{textOf(step.stats?.[name])}</bdi>
            <Reserve text={textOf(longest)} />
          </dd>
        </div>
      ))}
    </dl>
  );
  if (!scope) return list;
  return (
    <div className="clist-steady">
      {list}
      <div className="clist-figures" aria-hidden>
        {scope.map(([name, value]) => (
          <div key={name}>
            <Reserve text={labels.heading(name)} />
            <Reserve text={textOf(value)} />
          </div>
        ))}
      </div>
    </div>
  );
}

import { inspect } from './inspect.js';
import { padding, widthOf } from './layout.js';

const isNested = (value: unknown): value is Record<string, unknown> => Object(value) === value;

function cell(value: unknown): string {
  const isBig = isNested(value) && !Array.isArray(value) && Object.keys(value).length > 2;
  return inspect(value, { depth: isBig ? -1 : 0, maxArrayLength: 3, breakLength: Infinity });
}

/** Each is its heading and then its cells. */
function columnsOf(data: object, wanted?: string[]): string[][] {
  if (data instanceof Map || data instanceof Set) {
    const values = [...data.values()].map(cell);
    return [
      ['(iteration index)', ...values.map((_, at) => `${at}`)],
      ...(data instanceof Map ? [['Key', ...[...data.keys()].map(cell)]] : []),
      ['Values', ...values],
    ];
  }
  const rows: unknown[] = Object.values(data);
  const found = rows.filter(isNested).flatMap((row) => Object.keys(row));
  // As an object's keys, the names that are numbers come first.
  const names = Object.keys(Object.fromEntries((wanted ?? found).map((name) => [name, true])));
  const column = (name: string) =>
    rows.map((row) => (isNested(row) && Object.hasOwn(row, name) ? cell(row[name]) : ''));
  const plain = rows.map((row) => (isNested(row) ? '' : cell(row)));
  return [
    ['(index)', ...Object.keys(data)],
    ...names.map((name) => [name, ...column(name)]),
    ...(!wanted && plain.some(Boolean) ? [['Values', ...plain]] : []),
  ];
}

/** What `console.table` prints. */
export function table(data: object, wanted?: string[]): string {
  const columns = columnsOf(data, wanted);
  const widths = columns.map((cells) =>
    cells.reduce((most, one) => Math.max(most, widthOf(one)), 0),
  );
  const rule = (left: string, middle: string, right: string) =>
    left + widths.map((width) => '─'.repeat(width + 2)).join(middle) + right;
  const [head, ...body] = columns[0]!.map((_, row) => {
    const cells = columns.map((one, at) => one[row]! + padding(one[row]!, widths[at]!));
    return `│ ${cells.join(' │ ')} │`;
  });
  return [rule('┌', '┬', '┐'), head, rule('├', '┼', '┤'), ...body, rule('└', '┴', '┘')].join('\n');
}

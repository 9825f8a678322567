'use client';

import { useRef, useState, type ClipboardEvent } from 'react';
import { JOB_KEYS } from './job-words.js';
import { writeRows } from './jobs.js';
import type { LessonLabels } from './labels.js';

const MAX_ROWS = 20;

interface JobsTableProps {
  text: string;
  /** What was read from the text, if it could be read. */
  rows?: string[][];
  /** The cell that the lesson refused. */
  wrong?: { index?: number; key?: string };
  labels: LessonLabels;
  onChange: (text: string, isWritten?: boolean) => void;
}

/** The jobs as they were read. Editing a cell rewrites the field's text, and so does pasting a table. */
export function JobsTable({ text, rows: read = [], wrong, labels, onChange }: JobsTableProps) {
  // A cell shows what was typed in it, which may not yet be what it is read as.
  const [typed, setTyped] = useState<{ text: string; rows: string[][] }>();
  const rows = typed?.text === text ? typed.rows : read;
  const add = useRef<HTMLButtonElement>(null);

  function change(next: string[][]) {
    const written = writeRows(next);
    setTyped({ text: written, rows: next });
    onChange(written, true);
  }
  function addJob() {
    const names = new Set(rows.map(([name]) => name));
    let number = rows.length + 1;
    while (names.has(`P${number}`)) number++;
    change([...rows, [`P${number}`, '1', '0']]);
  }
  function paste(event: ClipboardEvent, row: number, column: number) {
    const pasted = event.clipboardData.getData('text');
    const lines = pasted.trim().split(/\r\n?|\n/);
    const isColumn = lines.every((line) => /^[^\s,;|]+$/.test(line));
    if (lines.length === 1 && !/\t|\d[,;]? .*\d/.test(lines[0]!)) return;
    event.preventDefault();
    if (!isColumn) return onChange(pasted);
    const size = Math.max(rows.length, row + lines.length);
    change(
      Array.from({ length: size }, (_, at) => {
        const cells = rows[at] ?? [`P${at + 1}`, '1', '0'];
        return cells.with(column, lines[at - row] ?? cells[column]!);
      }),
    );
  }

  return (
    <div data-part="jobs">
      {rows.length > 0 && (
        <table aria-label={labels.chips}>
          <thead>
            <tr>
              {JOB_KEYS.map((key) => (
                <th key={key} scope="col">
                  <bdi>{labels.field(key)}</bdi>
                </th>
              ))}
              <td />
            </tr>
          </thead>
          <tbody>
            {rows.slice(0, MAX_ROWS).map((cells, row) => (
              <tr key={row}>
                {JOB_KEYS.map((key, column) => (
                  <td key={key}>
                    <input
                      form=""
                      dir="auto"
                      inputMode={column ? 'numeric' : undefined}
                      aria-label={labels.jobCell(labels.field(key), row + 1)}
                      aria-invalid={wrong?.index === row && wrong.key === key}
                      value={cells[column]}
                      onChange={({ target }) =>
                        change(rows.with(row, cells.with(column, target.value)))
                      }
                      onPaste={(event) => paste(event, row, column)}
                    />
                  </td>
                ))}
                <td>
                  <button
                    type="button"
                    className="clist-button"
                    aria-label={labels.removeJob(row + 1)}
                    onClick={() => {
                      if (row === rows.length - 1) add.current!.focus();
                      change(rows.toSpliced(row, 1));
                    }}
                  >
                    ×
                  </button>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      {rows.length > MAX_ROWS && (
        <p data-part="more" dir="auto">
          {labels.moreChips(rows.length - MAX_ROWS)}
        </p>
      )}
      <button ref={add} type="button" className="clist-button" dir="auto" onClick={addJob}>
        {labels.addJob}
      </button>
    </div>
  );
}

import { useCallback, useMemo, useState } from 'react';
import type { DrawnList } from '../../motion/drawn-list.js';
import { describe } from '../../view/describe.js';
import type { CListViewLabels } from '../../view/labels.js';

/** What a part tells its picture for the sake of screen readers. */
export interface Report {
  /** For the description. */
  sentence?: string;
  /** Whether it holds a field, a button or a link. */
  hasControls?: boolean;
}

/** A ring's text equivalent, and the function by which parts add to it. Its result takes the report back. */
export function useDescription(
  drawn: DrawnList,
  labels: Required<CListViewLabels>,
  pointers: Record<string, number> = {},
) {
  const [reports, setReports] = useState<Report[]>([]);
  const report = useCallback((added: Report) => {
    setReports((others) => [...others, added]);
    return () => setReports((all) => all.filter((other) => other !== added));
  }, []);
  const summary = useMemo(() => describe(drawn, labels), [drawn, labels]);
  const pointing = Object.entries(pointers).map(([name, ptr]) => labels.pointer(name, ptr));
  const sentences = reports.flatMap((each) => each.sentence ?? []);
  return {
    description: [summary, ...pointing, ...sentences].join(' '),
    hasControls: reports.some((each) => each.hasControls),
    report,
  };
}

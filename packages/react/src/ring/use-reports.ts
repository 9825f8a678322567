import { useCallback, useState } from 'react';

/** What a part tells its root for the sake of screen readers. */
export interface Report {
  /** For the description. */
  sentence?: string;
  /** Whether it holds a field, a button or a link. */
  hasControls?: boolean;
}

/** The parts' reports, and the function by which they make one. Its result takes the report back. */
export function useReports(): [reports: Report[], report: (report: Report) => () => void] {
  const [reports, setReports] = useState<Report[]>([]);
  const report = useCallback((added: Report) => {
    setReports((others) => [...others, added]);
    return () => setReports((all) => all.filter((other) => other !== added));
  }, []);
  return [reports, report];
}

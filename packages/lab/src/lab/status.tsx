import type { CListLabLabels } from './labels.js';
import type { Outcome } from './use-runner.js';

interface StatusProps {
  outcome?: Outcome;
  running: boolean;
  edited: boolean;
  labels: CListLabLabels;
}

function tell({ failure, verdict, lesson }: Outcome, labels: CListLabLabels) {
  if (failure) return { result: 'error', text: failure };
  const error = lesson?.error;
  // Code that cannot run by itself has its own error as the verdict.
  if (error && (!verdict || verdict.message === error.message)) {
    return { result: 'error', text: labels.stopped(error.message, error.line) };
  }
  if (verdict) return { result: verdict.passed ? 'right' : 'wrong', text: verdict.message };
  return { result: 'ran', text: labels.ran };
}

/** How the last run went. */
export function Status({ outcome, running, edited, labels }: StatusProps) {
  const told = outcome && !running ? tell(outcome, labels) : undefined;
  return (
    <div data-part="outcome">
      <p role="status" data-part="result" data-result={told?.result}>
        <span key={outcome?.id}>{running ? labels.running : told?.text}</span>
      </p>
      {told && edited && <p data-part="edited">{labels.edited}</p>}
    </div>
  );
}

import type { Progress } from '../trace/language.js';
import { Action } from './controls.js';
import type { LabLabels } from './labels.js';
import type { Outcome, Request } from './use-runner.js';

interface StatusProps {
  outcome?: Outcome;
  running?: Request;
  progress?: Progress;
  edited: boolean;
  labels: LabLabels;
  onRetry: () => void;
}

function tell({ failure, verdict, showing }: Outcome, labels: LabLabels) {
  if (failure) return { result: 'error', text: failure };
  const error = showing?.trace.error;
  // Code that cannot run by itself has its own error as the verdict.
  if (error && (!verdict || verdict.message === error.message)) {
    return { result: 'error', text: labels.stopped(error.message, error.line) };
  }
  if (verdict) return { result: verdict.passed ? 'right' : 'wrong', text: verdict.message };
  if (showing?.trace.waiting) return { result: 'waiting', text: labels.waiting };
  return { result: 'ran', text: labels.ran };
}

/** How the last run went, or how far this one is. */
export function Status({ outcome, running, progress, edited, labels, onRetry }: StatusProps) {
  const told = outcome && !running ? tell(outcome, labels) : undefined;
  const busy = running && (progress ? labels.loading(running.language.title) : labels.running);
  return (
    <div data-part="outcome">
      <p role="status" dir="auto" data-part="result" data-result={told?.result}>
        <span key={outcome?.id}>{busy ?? told?.text}</span>
      </p>
      {progress && (
        <p data-part="progress">
          <progress aria-label={busy} value={progress.loaded} max={progress.total} />
          <bdi>{labels.megabytes(progress.loaded / 1e6, progress.total / 1e6)}</bdi>
        </p>
      )}
      {told && outcome?.failure && !outcome.request.saved && (
        <Action name="retry" onAct={onRetry}>
          {labels.retry}
        </Action>
      )}
      {told && edited && (
        <p dir="auto" data-part="edited">
          {labels.edited}
        </p>
      )}
    </div>
  );
}

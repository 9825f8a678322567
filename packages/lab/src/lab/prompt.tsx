import { useId, type ClipboardEvent, type KeyboardEvent, type Ref } from 'react';

interface PromptProps {
  box: Ref<HTMLInputElement>;
  /** What the program has written on this line. */
  question: string;
  /** Whether the step on show is one before the question. */
  isAhead: boolean;
  text: string;
  label: string;
  problem?: string;
  onText: (text: string) => void;
  /** Whole lines, and what is left in the box. */
  onLines: (lines: string, left: string) => void;
  onEnd: () => void;
}

/** The line of a terminal on which the learner types. */
export function Prompt(props: PromptProps) {
  const { box, question, isAhead, text, label, problem, onText, onLines, onEnd } = props;
  const id = useId();

  function onKeyDown(event: KeyboardEvent) {
    const ends = event.ctrlKey && event.key === 'd';
    if (event.nativeEvent.isComposing || (event.key !== 'Enter' && !ends)) return;
    event.preventDefault();
    if (ends) onEnd();
    else onLines(`${text}\n`, '');
  }
  /** The box itself would join the lines of a paste. */
  function onPaste(event: ClipboardEvent<HTMLInputElement>) {
    const pasted = event.clipboardData.getData('text').replace(/\r\n?/g, '\n');
    const cut = pasted.lastIndexOf('\n') + 1;
    if (!cut) return;
    event.preventDefault();
    const { selectionStart: from, selectionEnd: to } = event.currentTarget;
    onLines(text.slice(0, from!) + pasted.slice(0, cut), pasted.slice(cut) + text.slice(to!));
  }

  return (
    <div className="clist-prompt" data-ahead={isAhead ? '' : undefined}>
      <span id={id}>{question}</span>
      <input
        ref={box}
        data-part="stdin"
        // It belongs to no form that the lab stands in.
        form=""
        aria-label={label}
        aria-describedby={id}
        aria-invalid={problem ? true : undefined}
        placeholder={label}
        autoComplete="off"
        autoCapitalize="off"
        autoCorrect="off"
        spellCheck={false}
        enterKeyHint="send"
        value={text}
        onChange={({ target }) => onText(target.value)}
        onKeyDown={onKeyDown}
        onPaste={onPaste}
      />
      {problem && (
        <span role="alert" dir="auto">
          {problem}
        </span>
      )}
    </div>
  );
}

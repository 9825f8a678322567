import { useImperativeHandle, useRef, useState, type Ref } from 'react';

/** Milliseconds. Faster could not be read, and would cost a layout on each frame. */
const LEAST_TIME = 120;

export interface TickerHandle {
  show(getText: () => string): void;
}

/** Spells out the item at the pointer, where the sectors are too thin for it. It is not announced. */
export function Ticker({ text, handle }: { text: string; handle: Ref<TickerHandle> }) {
  const [passing, setPassing] = useState<string>();
  const waiting = useRef<{ getText: () => string }>(undefined);
  useImperativeHandle(handle, () => ({
    show(getText) {
      if (!waiting.current) {
        setTimeout(() => {
          setPassing(waiting.current!.getText());
          waiting.current = undefined;
        }, LEAST_TIME);
      }
      waiting.current = { getText };
    },
  }));
  return (
    <p data-part="ticker" dir="auto" aria-hidden>
      {passing ?? text}
    </p>
  );
}

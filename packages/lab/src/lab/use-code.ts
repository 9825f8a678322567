import { useState } from 'react';
import { readDraft, writeDraft } from './draft.js';

interface Text {
  given: string;
  storageKey?: string;
  code: string;
  /** Counts the times that the page, and not the learner, has set it. */
  opening: number;
}

const draftOr = (given: string, storageKey?: string) =>
  (storageKey ? readDraft(storageKey) : undefined) ?? given;

/** The text in the editor: what was typed, else a stored draft, else what the page gave. */
export function useCode(given: string, storageKey: string | undefined) {
  const [text, setText] = useState<Text>(() => ({
    given,
    storageKey,
    code: draftOr(given, storageKey),
    opening: 0,
  }));
  const { code, opening } = text;
  if (text.storageKey !== storageKey) {
    setText({ given, storageKey, code: draftOr(given, storageKey), opening: opening + 1 });
  } else if (text.given !== given) {
    // A page that only hands back what was just typed opens nothing new.
    setText({ given, storageKey, code: given, opening: opening + +(given !== code) });
  }

  function setCode(next: string) {
    setText((now) => ({ ...now, code: next }));
    if (storageKey) writeDraft(storageKey, next);
  }
  return { code, setCode, opening };
}

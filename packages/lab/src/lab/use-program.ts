import { useState } from 'react';
import { useEchoes } from '../field/use-echoes.js';
import { readDraft, writeDraft, type Draft } from './draft.js';
import { offersOf } from './offer.js';
import type { Program } from './program.js';
import type { CListLabProps } from './props.js';

interface Work extends Draft {
  storageKey?: string;
  /** Counts the times that another program was opened, as against edited. */
  opening: number;
  /** Whether the learner did that, and the page was told at the time. */
  isTold?: boolean;
  /** The code that this program took the place of, in its new language. */
  replaced?: string;
}

/** The program on show and its language: what was typed, else a stored draft, else what the page gave. */
export function useProgram(props: CListLabProps, storageKey: string | undefined) {
  const { own, offers } = offersOf(props);
  const offered = (name: string | undefined) =>
    offers.find(({ language }) => language.name === name);
  const startOf = (name: string) => (offered(name) ?? own).start;

  function opened(opening: number): Work {
    const draft = storageKey ? readDraft(storageKey) : undefined;
    const language = (offered(draft?.language) ?? own).language.name;
    const programs = new Map([[language, startOf(language)], ...(draft?.programs ?? [])]);
    return { storageKey, opening, language, programs };
  }
  const [work, setWork] = useState(() => opened(0));
  const offer = offered(work.language) ?? own;
  const { name } = offer.language;
  const program = work.programs.get(name) ?? offer.start;
  const programIn = (language: string) => work.programs.get(language) ?? startOf(language);
  const withOpen = (language: string, next = programIn(language)): Work => ({
    storageKey,
    language,
    programs: new Map(work.programs).set(language, next),
    opening: work.opening + 1,
  });
  const open = (language: string, next?: Program) => setWork(withOpen(language, next));

  const echoes = {
    language: useEchoes(own.language.name),
    // A starter that comes with another language is no news.
    code: useEchoes(props.code ?? props.exercise?.starter ?? props.saved?.code ?? ''),
    starters: useEchoes(JSON.stringify(props.starters)),
    stdin: useEchoes(own.start.stdin),
  };
  if (work.storageKey !== storageKey) setWork(opened(work.opening + 1));
  else if (echoes.language.isNews && work.language !== own.language.name) open(own.language.name);
  else if (echoes.code.isNews && own.start.code !== program.code) {
    open(own.language.name, own.start);
  } else if (echoes.starters.isNews) open(name, offer.start);
  else if (echoes.stdin.isNews && own.start.stdin !== program.stdin) {
    open(name, { ...own.start, code: program.code });
  }

  /** Tells the page how a program differs from the one that it knows of. */
  function tell(known: Program, next: Program, knownLanguage: string, { language } = offer) {
    if (language.name !== knownLanguage) {
      echoes.language.sent(language.name);
      props.onLanguageChange?.(language);
    }
    const { code, stdin, endOfInput, seed } = next;
    if (code !== known.code) {
      echoes.code.sent(code);
      props.onCodeChange?.(code);
    }
    if (stdin !== known.stdin) echoes.stdin.sent(stdin);
    if (stdin !== known.stdin || endOfInput !== known.endOfInput || seed !== known.seed) {
      props.onStdinChange?.(stdin, { endOfInput, seed });
    }
  }

  return {
    ...offer,
    offers,
    program,
    opening: work.opening,
    replaced: work.replaced,
    /** To call when a program has been opened, as it may be a draft that the page knows nothing of. */
    tellOpened: () => work.isTold || tell(own.start, program, own.language.name),
    change(changes: Partial<Program>): Program {
      const next = { ...program, ...changes };
      setWork((now) => ({ ...now, programs: new Map(now.programs).set(name, next) }));
      // A seed alone is no work of the learner's, and a draft would hide what the page gives next time.
      if (storageKey && Object.keys(changes).join() !== 'seed') writeDraft(storageKey, name, next);
      tell(program, next, name);
      return next;
    },
    /** Opens the learner's program in another language, or else moves this one there. */
    switchTo(language: string, moves = false) {
      const next = moves ? program : programIn(language);
      const replaced = moves ? programIn(language).code : undefined;
      setWork({ ...withOpen(language, next), isTold: true, replaced });
      if (storageKey) writeDraft(storageKey, language, next);
      tell(program, next, name, offered(language));
    },
  };
}

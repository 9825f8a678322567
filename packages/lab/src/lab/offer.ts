import { exerciseIn } from '../exercises/check.js';
import type { Exercise } from '../exercises/exercise.js';
import type { Language } from '../trace/language.js';
import { languageOf } from '../trace/trace.js';
import { NO_INPUT, type Program } from './program.js';
import type { CListLabProps } from './props.js';

/** A language that the learner may work in, with the exercise and the program that it starts with. */
export interface Offer {
  language: Language;
  exercise?: Exercise;
  start: Program;
}

function offerIn(language: Language, { exercise: given, starters }: CListLabProps): Offer {
  const exercise = given && exerciseIn(given, language);
  const code = starters?.[language.name] ?? exercise?.starter ?? '';
  return { language, exercise, start: { ...NO_INPUT, code } };
}

/** The offer in the page's own language, and all of them in the menu's order. */
export function offersOf(props: CListLabProps): { own: Offer; offers: Offer[] } {
  const { code, saved, stdin = '', endOfInput = false, seed = NO_INPUT.seed } = props;
  const plain = offerIn(languageOf(props), props);
  const opening = code ?? (plain.start.code || (saved?.code ?? ''));
  const own = { ...plain, start: { code: opening, stdin, endOfInput, seed } };
  const offers = (props.languages ?? []).flatMap((one) => {
    const language = languageOf({ language: one });
    if (language.name === own.language.name) return own;
    try {
      return offerIn(language, props);
    } catch {
      // The exercise cannot be set in it.
      return [];
    }
  });
  return { own, offers: offers.includes(own) ? offers : [own, ...offers] };
}

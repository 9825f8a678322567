import { useMemo } from 'react';
import type { Language } from '../trace/language.js';
import { recognise } from '../trace/recognise.js';
import { Action } from './controls.js';
import type { LabLabels } from './labels.js';
import type { Offer } from './offer.js';

interface LanguageHintProps {
  code: string;
  language: Language;
  offers: Offer[];
  /** Whether it has been shown to run as it is, or the status says all this already. */
  isSettled: boolean;
  labels: LabLabels;
  onSwitch: (name: string) => void;
}

/** Says when the code is in another language, and offers that one if the lab has it. */
export function LanguageHint(props: LanguageHintProps) {
  const { code, language, offers, isSettled, labels, onSwitch } = props;
  const seen = useMemo(() => recognise(code, language.name), [code, language.name]);
  const found = isSettled ? undefined : seen;
  const offer = offers.find((one) => one.language.name === found?.name);
  return (
    <div aria-live="polite">
      {found && (
        <div data-part="hint">
          <p dir="auto">
            {found.isSupported || offer
              ? labels.otherLanguage(found.title, language.title)
              : labels.unsupported(found.title)}
          </p>
          {offer && (
            <Action name="switch" onAct={() => onSwitch(found.name)}>
              {labels.switchTo(offer.language.title)}
            </Action>
          )}
        </div>
      )}
    </div>
  );
}

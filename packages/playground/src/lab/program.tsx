import { CListLab, exercises, type Language, type SavedTrace } from '@clist/lab';
import { useDeferredValue, useState } from 'react';
import { ShareButtons } from '../share/share-buttons.js';
import { labEmbed, savedLab } from './embed.js';
import { languageNamed, LANGUAGES } from './languages.js';
import { labHash, type LabState } from './link.js';

interface ProgramProps {
  start: LabState;
  /** The code to start with in the other languages. */
  starters?: Record<string, string>;
  storageKey: string;
  /** Whether `start.language` was asked for, and so wins over a draft's. */
  keepsLanguage: boolean;
  /** Whether code in a language runs as soon as it is opened. */
  runsAtOnce: (language: string) => boolean;
  onLanguageChange: (language: Language) => void;
  onRun: (language: string) => void;
}

/** One program in the lab, with the buttons that take it away. */
export function Program(props: ProgramProps) {
  const { start, starters, storageKey, keepsLanguage, runsAtOnce } = props;
  const [state, setState] = useState(start);
  const [run, setRun] = useState<{ code: string; saved: SavedTrace }>();
  const [note, setNote] = useState('');
  // A draft opens in its own language only if that is on offer in the first render.
  const offersAll = useDeferredValue(true, !keepsLanguage);

  function change(changes: Partial<LabState>) {
    setState((now) => ({ ...now, ...changes }));
    setNote('');
    if (!('code' in changes)) setRun(undefined);
  }
  const exercise = start.exercise && exercises[start.exercise];
  return (
    <CListLab
      {...start}
      language={languageNamed(start.language)}
      languages={offersAll ? LANGUAGES : undefined}
      starters={starters}
      exercise={exercise}
      storageKey={storageKey}
      autoRun={!exercise && runsAtOnce(state.language)}
      onCodeChange={(code) => change({ code })}
      onStdinChange={(stdin, more) => change({ stdin, ...more })}
      onLanguageChange={(language) => {
        change({ language: language.name });
        props.onLanguageChange(language);
      }}
      onTrace={({ saved }, code) => {
        setRun({ code, saved });
        props.onRun(state.language);
      }}
    >
      <ShareButtons
        className="clist-button"
        hasDraft
        getHash={() => labHash(state)}
        getEmbed={() => labEmbed(state)}
        getSaved={() => savedLab(state, run?.code === state.code ? run.saved : undefined)}
        onNote={setNote}
      />
      <span role="status">{note}</span>
    </CListLab>
  );
}

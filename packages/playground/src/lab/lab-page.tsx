import { exerciseIn, exercises } from '@clist/lab';
import '@clist/lab/styles.css';
import { useState } from 'react';
import { useOpenedHash } from '../share/address.js';
import { digest } from './embed.js';
import { BUGS, CORRECT, MEMORY_FAULTS } from './examples/index.js';
import { languageNamed } from './languages.js';
import { isExercise, labInHash, PLAIN, type LabState } from './link.js';
import { Program } from './program.js';

const LINKED = 'From the link';

const GROUPS = {
  Examples: CORRECT,
  Bugs: BUGS,
  'Memory faults, in C and C++': MEMORY_FAULTS,
  Exercises: Object.entries(exercises).map(([key, { title }]) => ({ key, title })),
};

const exampleOf = (key: string) =>
  [...CORRECT, ...BUGS, ...MEMORY_FAULTS].find((example) => example.key === key);

/** Whether the entry has no program in this language. */
const needsC = (key: string, language: string) =>
  MEMORY_FAULTS.includes(exampleOf(key)!) && language !== 'c' && language !== 'cpp';

function startOf(key: string, wanted: string): LabState {
  const language = needsC(key, wanted) ? 'c' : wanted;
  if (!isExercise(key)) return { ...PLAIN, language, code: exampleOf(key)!.starters[language]! };
  const { starter } = exerciseIn(exercises[key], languageNamed(language)!);
  return { ...PLAIN, language, code: starter, exercise: key };
}

/** A link's program and its problem. In a language that the lab lacks, it has both. */
function readLink(hash: string): { start?: LabState; problem?: string } {
  const linked = labInHash(hash);
  if (!linked || 'problem' in linked) return { ...linked };
  if (languageNamed(linked.language)) return { start: linked };
  const problem = 'This link is in a language that this lab does not have. Its code is below.';
  return { start: { ...linked, language: PLAIN.language }, problem };
}

function Opened({ hash }: { hash: string }) {
  const [link] = useState(() => readLink(hash));
  const [opened, setOpened] = useState(() => {
    const key = link.start ? LINKED : CORRECT[0]!.key;
    return { key, start: link.start ?? startOf(key, PLAIN.language), isChosen: false };
  });
  const { key, start, isChosen } = opened;
  const [language, setLanguage] = useState(start.language);
  // An engine is megabytes, so a look at the menus downloads none.
  const [wanted, setWanted] = useState(() => new Set([PLAIN.language, start.language]));

  function open(next: string) {
    const program = next === LINKED ? link.start! : startOf(next, language);
    setOpened({ key: next, start: program, isChosen: true });
    setLanguage(program.language);
  }

  return (
    <div className="wide">
      {link.problem && (
        <p role="alert" className="problem">
          {link.problem}
        </p>
      )}
      <label className="row menu">
        <strong>Open</strong>
        <select value={key} onChange={({ target }) => open(target.value)}>
          {link.start && <option>{LINKED}</option>}
          {Object.entries(GROUPS).map(([label, entries]) => (
            <optgroup key={label} label={label}>
              {entries.map((entry) => (
                <option key={entry.key} value={entry.key}>
                  {entry.title}
                </option>
              ))}
            </optgroup>
          ))}
        </select>
      </label>
      <Program
        key={key}
        start={start}
        starters={exampleOf(key)?.starters}
        storageKey={key === LINKED ? `link ${digest(hash)}` : key}
        keepsLanguage={isChosen}
        runsAtOnce={(name) =>
          wanted.has(name) && !needsC(key, name) && (key !== LINKED || name === start.language)
        }
        onLanguageChange={({ name }) => setLanguage(name)}
        onRun={(name) => setWanted((names) => new Set(names).add(name))}
      />
    </div>
  );
}

/** The lab as the Storybook shows it, with a menu of examples and exercises in every language. */
export function LabPage() {
  const hash = useOpenedHash();
  return <Opened key={hash} hash={hash} />;
}

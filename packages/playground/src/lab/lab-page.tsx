import { CListLab, exercises } from '@clist/lab';
import '@clist/lab/styles.css';
import { useState } from 'react';
import { useOpenedHash } from '../share/address.js';
import { ShareButtons } from '../share/share-buttons.js';
import { EXAMPLES } from './examples.js';
import { isExercise, labHash, labInHash, type LabState } from './link.js';

const LINKED = 'From the link';

/** A short name for a text, so that each link and each saved page has a draft of its own and overwrites no other. */
const digest = (text: string) =>
  text
    .split('')
    .reduce((sum, sign) => Math.imul(sum, 31) + sign.charCodeAt(0), 0)
    .toString(36);

function Program({ start, storageKey }: { start: LabState; storageKey: string }) {
  const [code, setCode] = useState(start.code);
  const [note, setNote] = useState('');
  const exercise = start.exercise && exercises[start.exercise];
  return (
    <CListLab
      code={start.code}
      exercise={exercise}
      storageKey={storageKey}
      autoRun={!exercise}
      onCodeChange={(next) => {
        setCode(next);
        setNote('');
      }}
    >
      <ShareButtons
        className="clist-button"
        hasDraft
        getHash={() => labHash({ ...start, code })}
        getEmbed={() => ({
          title: exercise?.title ?? 'Lab',
          tag: 'clist-lab',
          attributes: {
            exercise: start.exercise,
            autorun: !exercise,
            'storage-key': digest(code),
            code,
          },
        })}
        onNote={setNote}
      />
      <span role="status">{note}</span>
    </CListLab>
  );
}

function Opened({ hash }: { hash: string }) {
  const [linked] = useState(() => labInHash(hash));
  const fromLink = linked && 'code' in linked ? linked : undefined;
  const [chosen, setChosen] = useState(fromLink ? LINKED : Object.keys(EXAMPLES)[0]!);
  const start = isExercise(chosen)
    ? { code: exercises[chosen].starter, exercise: chosen }
    : chosen === LINKED
      ? fromLink!
      : { code: EXAMPLES[chosen]! };

  return (
    <div className="wide">
      {linked && 'problem' in linked && (
        <p role="alert" className="problem">
          {linked.problem}
        </p>
      )}
      <label className="row menu">
        <strong>Open</strong>
        <select value={chosen} onChange={({ target }) => setChosen(target.value)}>
          {fromLink && <option>{LINKED}</option>}
          <optgroup label="Examples">
            {Object.keys(EXAMPLES).map((title) => (
              <option key={title}>{title}</option>
            ))}
          </optgroup>
          <optgroup label="Exercises">
            {Object.entries(exercises).map(([name, { title }]) => (
              <option key={name} value={name}>
                {title}
              </option>
            ))}
          </optgroup>
        </select>
      </label>
      <Program
        key={chosen}
        start={start}
        storageKey={chosen === LINKED ? `link ${digest(hash)}` : chosen}
      />
    </div>
  );
}

/** The lab as the Storybook shows it, with a menu of examples and exercises. */
export function LabPage() {
  const hash = useOpenedHash();
  return <Opened key={hash} hash={hash} />;
}

import { CListLesson, lessonProgram, type LessonName } from '@clist/lab';
import '@clist/lab/styles.css';
import { useState } from 'react';
import { labAddress } from '../lab/link.js';
import { useOpenedHash } from '../share/address.js';
import { ShareButtons } from '../share/share-buttons.js';
import { lessonHash, lessonInHash, makeLesson, type LessonState } from './link.js';

function Opened({ name, hash }: { name: LessonName; hash: string }) {
  const [linked] = useState(() => lessonInHash(name, hash));
  const fromLink = linked && 'name' in linked ? linked : undefined;
  const [first] = useState<LessonState>(
    fromLink ?? { name, input: makeLesson({ name }).input as object, step: 0, quiz: false },
  );
  const [state, setState] = useState(first);
  const [note, setNote] = useState('');
  const change = (some: Partial<LessonState>) => {
    setState((now) => ({ ...now, ...some }));
    setNote('');
  };
  const { input, step, quiz } = state;

  return (
    <div className="wide">
      {linked && 'problem' in linked && (
        <p role="alert" className="problem">
          {linked.problem}
        </p>
      )}
      <CListLesson
        name={name}
        input={fromLink?.input}
        quiz={first.quiz}
        defaultStep={input === first.input ? first.step : 0}
        onInputChange={(next) => change({ input: next, step: 0 })}
        onStepChange={(next) => change({ step: next })}
        onQuizChange={(next) => change({ quiz: next && (first.quiz || true) })}
      >
        <ShareButtons
          className="clist-button"
          getHash={() => lessonHash(state)}
          getEmbed={() => ({
            title: makeLesson(state).title,
            tag: 'clist-lesson',
            attributes: { name, input: JSON.stringify(input), step: step || undefined, quiz },
          })}
          onNote={(said) => setNote(step ? `${said} It opens at step ${step + 1}.` : said)}
        />
        <a href={labAddress({ code: lessonProgram(makeLesson(state)) })} target="_top">
          Open in the lab
        </a>
        <span role="status">{note}</span>
      </CListLesson>
    </div>
  );
}

/** A lesson as the Storybook shows it: it opens links, and can be taken away. */
export function LessonPage({ name }: { name: LessonName }) {
  const hash = useOpenedHash();
  return <Opened key={name + hash} name={name} hash={hash} />;
}

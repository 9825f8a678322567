import { CList } from '@clist/core';
import { CListItemsField } from '@clist/lab';
import '@clist/lab/styles.css';
import { CListControls, CListNotation, CListRing, CListStrip } from '@clist/react';
import { useEffect, useEffectEvent, useMemo, useReducer, useState } from 'react';
import { explain } from './explain.js';
import { callBetween, story, update, type Action, type Call, type History } from './history.js';
import { fromHash } from './link.js';
import { count, MAX_ITEMS } from './numbers.js';
import './playground.css';
import { program, sameItem, takeText } from './program.js';
import { Share } from './share.js';
import { addressWindow } from './share/address.js';
import { EditTools, MoveTools, wholeNumber } from './tools.js';
import { useListText } from './use-list-text.js';
import { listText } from './write.js';

const linkInAddress = () => fromHash(addressWindow().location.hash);

/** The list of a link, or else five letters. */
function opening(linked: ReturnType<typeof fromHash>) {
  const list = linked && 'list' in linked ? linked.list : CList.from('abcde');
  return {
    list,
    text: listText(list),
    rotate: (linked && 'list' in linked && linked.rotate) || 'ring',
    problem: linked && 'problem' in linked ? linked.problem : undefined,
  };
}

export function Playground() {
  const [first] = useState(() => opening(linkInAddress()));
  const [history, dispatch] = useReducer(update, { entries: [first], at: 0 } as History);
  const { list, text } = history.entries[history.at]!;
  const items = useListText(
    first.text,
    (reading, typed) => dispatch({ type: 'start', list: reading.list, text: typed }),
    first.problem,
  );

  const [other, setOther] = useState(CList.from<unknown>('cdeab'));
  const second = useListText('c, d, e, a, b', (read) => setOther(read.list));
  const offset = useMemo(() => list.offsetTo(other, sameItem), [list, other]);
  const [takeField, setTakeField] = useState('7');
  const take = wholeNumber(takeField, 0, MAX_ITEMS);
  const [rotate, setRotate] = useState(first.rotate);

  const edited = story(history).calls.some(([method]) => !/ward$|^moveTo|^reset/.test(method));
  const onCall = (call: Call) => dispatch({ type: 'call', call });
  const onChange = (next: CList<unknown>) => onCall(callBetween(list, next));
  function travel(action: Action) {
    const { entries, at } = update(history, action);
    items.show(entries[at]!.text);
    dispatch(action);
  }

  const openLink = useEffectEvent(() => {
    const link = linkInAddress();
    if (!link) return;
    const linked = opening(link);
    items.show(linked.problem ? text : linked.text, linked.problem);
    if (linked.problem) return;
    dispatch({ type: 'start', list: linked.list, text: linked.text });
    setRotate(linked.rotate);
  });
  useEffect(() => {
    const page = addressWindow();
    const listener = () => openLink();
    page.addEventListener('hashchange', listener);
    return () => page.removeEventListener('hashchange', listener);
  }, []);

  return (
    <div className="playground">
      <div className="stage">
        <CListItemsField
          label="Your items"
          placeholder="Ada, Bo, Cy or 1..12"
          hint={edited ? 'The list has been edited since.' : undefined}
          {...items.field}
        />
        <CListRing list={list} onChange={onChange} rotate={rotate} aria-label="The list" />
        <CListControls list={list} onChange={onChange} />
        <div className="row">
          <button
            type="button"
            disabled={history.at === 0}
            onClick={() => travel({ type: 'undo' })}
          >
            Undo
          </button>
          <button
            type="button"
            disabled={history.at === history.entries.length - 1}
            onClick={() => travel({ type: 'redo' })}
          >
            Redo
          </button>
          <label>
            <input
              type="checkbox"
              checked={rotate === 'pointer'}
              onChange={(event) => setRotate(event.target.checked ? 'pointer' : 'ring')}
            />{' '}
            Turn the arrow instead
          </label>
        </div>
      </div>

      <div className="views">
        <CListStrip list={list} aria-label="The original list above the current list" />
        <CListNotation list={list} />
        <p className="explanation">{explain(history)}</p>
      </div>

      <div className="tools">
        <MoveTools list={list} onCall={onCall} />
        <EditTools list={list} onCall={onCall} />
        <div className="field">
          <label htmlFor="take">take(n)</label>
          <input
            id="take"
            type="number"
            min={0}
            value={takeField}
            aria-invalid={take === undefined}
            onChange={(event) => setTakeField(event.target.value)}
          />
          <output
            htmlFor="take"
            aria-live="off"
            className={take === undefined ? 'problem' : undefined}
          >
            {take === undefined
              ? `n must be a whole number from 0 to ${count(MAX_ITEMS)}.`
              : takeText(list, take)}
          </output>
        </div>
        <CListItemsField label="equals" placeholder="A second list" {...second.field}>
          <strong>{`${offset !== undefined}`}</strong>
          <span>{`: ${verdict(list, other, offset)}`}</span>
        </CListItemsField>
      </div>

      <Share
        list={list}
        rotate={rotate}
        code={program(history, { take, other: { list: other, equal: offset !== undefined } })}
        picture={<CListRing list={list} rotate={rotate} />}
      />
    </div>
  );
}

function verdict(list: CList<unknown>, other: CList<unknown>, offset?: number): string {
  if (offset === 0) return 'they read the same from their heads.';
  if (offset) return `the same ring. forward(${offset}) lines the two up.`;
  if (list.size === other.size) return 'no turn of the ring reads like this list.';
  return `the ring has ${count(list.size)} and this list has ${count(other.size)}.`;
}

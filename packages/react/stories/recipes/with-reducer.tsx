import { CList } from '@clist/core';
import { CListRing } from '@clist/react';
import { useReducer } from 'react';

type Action = { type: 'add' | 'drop' } | { type: 'moved'; list: CList<number> };

function reducer(list: CList<number>, action: Action) {
  if (action.type === 'moved') return action.list;
  return action.type === 'add' ? list.insert(Math.max(0, ...list) + 1) : list.remove();
}

export function WithReducer() {
  const [list, dispatch] = useReducer(reducer, CList.fromRange(1, 6));
  return (
    <div className="demo">
      <CListRing
        list={list}
        onChange={(moved) => dispatch({ type: 'moved', list: moved })}
        aria-label="Tickets"
      />
      <div className="row">
        <button onClick={() => dispatch({ type: 'add' })}>Add</button>
        <button onClick={() => dispatch({ type: 'drop' })}>Drop</button>
      </div>
    </div>
  );
}

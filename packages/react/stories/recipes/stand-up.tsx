import { CList } from '@clist/core';
import { CListWheel, useCList } from '@clist/react';
import { useState } from 'react';

const team = ['Ada', 'Bo', 'Cy', 'Dee', 'Eli', 'Fay', 'Gus'];

export function StandUp() {
  const { list, set, remove } = useCList(team);
  const [spoke, setSpoke] = useState(false);
  return (
    <div className="demo">
      <CListWheel
        list={list}
        onChange={(spun) => {
          set(spun);
          setSpoke(true);
        }}
        getSpin={() => {
          if (spoke) remove();
          setSpoke(false);
        }}
        getColor={(name) => `oklch(0.78 0.15 ${team.indexOf(name) * 51})`}
        labels={{ winner: (name) => `Over to ${name}`, empty: 'That was everyone' }}
        aria-label="Who speaks next"
      />
      <button
        onClick={() => {
          set(CList.from(team));
          setSpoke(false);
        }}
      >
        Start again
      </button>
    </div>
  );
}

import { CList } from '@clist/core';
import { CListWheel, useCList } from '@clist/react';

const team = ['Ada', 'Bo', 'Cy', 'Dee', 'Eli', 'Fay', 'Gus'];

export function StandUp() {
  const { list, set, remove } = useCList(team);
  return (
    <div className="demo">
      <CListWheel
        list={list}
        onChange={(spun) => {
          set(spun);
          setTimeout(remove, 2000);
        }}
        getColor={(name) => `oklch(0.78 0.15 ${team.indexOf(name) * 51})`}
        labels={{ winner: (name) => `Over to ${name}`, empty: 'That was everyone' }}
        aria-label="Who speaks next"
      />
      <button onClick={() => set(CList.from(team))}>Start again</button>
    </div>
  );
}

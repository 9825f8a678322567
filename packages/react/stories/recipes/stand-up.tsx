import { CListWheel, useCList } from '@clist/react';

const team = ['Ada', 'Bo', 'Cy', 'Dee', 'Eli', 'Fay', 'Gus'];

export function StandUp() {
  const { list, set, undo, canUndo } = useCList(team);
  return (
    <div className="demo">
      <CListWheel
        list={list}
        onChange={(spun) => set(spun.remove())}
        labels={{ winner: (name) => `Over to ${name}`, empty: 'That was everyone' }}
        aria-label="Who speaks next"
      />
      <button onClick={undo} disabled={!canUndo}>
        Put the last one back
      </button>
    </div>
  );
}

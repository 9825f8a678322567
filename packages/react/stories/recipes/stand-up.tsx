import { CListWheel } from '@clist/react';
import { useState } from 'react';

const team = ['Ada', 'Bo', 'Cy', 'Dee', 'Eli', 'Fay', 'Gus'];

export function StandUp() {
  const [left, setLeft] = useState(team);
  return (
    <div className="demo">
      <CListWheel
        items={left}
        holdWinner
        onValueChange={(winner) => setLeft(left.filter((name) => name !== winner))}
        labels={{ winner: (name) => `Over to ${name}`, empty: 'That was everyone' }}
        aria-label="Who speaks next"
      />
      <button onClick={() => setLeft(team)}>Start again</button>
    </div>
  );
}

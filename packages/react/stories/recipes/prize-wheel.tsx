import { CListWheel } from '@clist/react';
import { useState } from 'react';

const prizes = [
  { name: 'Sticker', weight: 5 },
  { name: 'Mug', weight: 3 },
  { name: 'T-shirt', weight: 2 },
  { name: 'Try again', weight: 4 },
  { name: 'Bicycle', weight: 1 },
];

/** Stands in for `fetch('/draw')`, which would answer with the prize's position. */
function askServer(): Promise<number> {
  const tickets = prizes.flatMap(({ weight }, at) => Array<number>(weight).fill(at + 1));
  const drawn = tickets[Math.floor(Math.random() * tickets.length)]!;
  return new Promise((answer) => setTimeout(answer, 1200, drawn));
}

export function PrizeWheel() {
  const [problem, setProblem] = useState('');
  return (
    <div className="demo">
      <CListWheel
        items={prizes}
        getWeight={(prize) => prize.weight}
        getSpin={() => ({ to: askServer(), laps: 3 })}
        onChange={() => setProblem('')}
        onSpinError={() => setProblem('The draw failed. Spin again.')}
        labels={{ winner: (prize) => prize }}
        aria-label="Prizes"
      />
      <p role="alert">{problem}</p>
    </div>
  );
}

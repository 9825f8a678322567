import { CListWheel } from '@clist/react';
import { useState } from 'react';

const stock = [
  { id: 'sticker', name: 'Sticker', weight: 5 },
  { id: 'mug', name: 'Mug', weight: 3 },
  { id: 'shirt', name: 'T-shirt', weight: 2 },
  { id: 'book', name: 'Book', weight: 4 },
  { id: 'bike', name: 'Bicycle', weight: 1 },
];

/** Stands in for `fetch('/draw')`, which would answer with a prize's id. */
function askServer(prizes: typeof stock): Promise<string> {
  const tickets = prizes.flatMap(({ id, weight }) => Array<string>(weight).fill(id));
  const drawn = tickets[Math.floor(Math.random() * tickets.length)]!;
  return new Promise((answer) => setTimeout(answer, 1200, drawn));
}

export function PrizeWheel() {
  const [left, setLeft] = useState(stock);
  return (
    <div className="demo">
      <CListWheel
        items={left}
        getKey={(prize) => prize.id}
        getWeight={(prize) => prize.weight}
        holdWinner
        getSpin={() => ({ toKey: askServer(left), laps: 3 })}
        onValueChange={(id) => setLeft(left.filter((prize) => prize.id !== id))}
        onSpinError={() => alert('The draw failed. Spin again.')}
        labels={{ winner: (prize) => `You won: ${prize}`, empty: 'All the prizes are gone' }}
        aria-label="Prizes"
      />
    </div>
  );
}

import { useCList } from '@clist/react';
import * as Ring from '@clist/react/ring';

const notes = ['C', 'G', 'D', 'A', 'E', 'B', 'F♯', 'D♭', 'A♭', 'E♭', 'B♭', 'F'];

/** A major chord, in fifths from its root: the root, the fifth and the third. */
const triad = [0, 1, 4];

export function CircleOfFifths() {
  const { list, head, set } = useCList(notes);
  const chord = [0, 4, 1].map((fifths) => list.at(fifths)).join(' ');
  return (
    <div className="demo">
      <Ring.Root
        list={list}
        onChange={set}
        rotate="pointer"
        getColor={(_, ptr) => triad.includes((ptr - list.ptr + 12) % 12) && '#ffb020'}
        aria-label="Key"
      >
        {triad.map((fifths, corner) => (
          <Ring.Chord
            key={fifths}
            from={list.ptr + fifths}
            to={list.ptr + triad[(corner + 1) % 3]!}
            radius={0.73}
            stroke="#e08a00"
            strokeWidth={3}
          />
        ))}
        <Ring.Center description={`Its chord is ${chord}.`}>{head} major</Ring.Center>
        <Ring.Items />
      </Ring.Root>
      <output>{chord}</output>
    </div>
  );
}

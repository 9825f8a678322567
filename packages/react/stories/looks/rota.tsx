import { CListRing } from '@clist/react';
import { useState } from 'react';
import { team } from './people.js';

export function Rota() {
  const [onCall, setOnCall] = useState('mira');
  return (
    <CListRing
      variant="plain"
      items={team}
      getKey={(person) => person.id}
      getImage={(person) => person.photo}
      getMark={(person) => person.away && 'muted'}
      value={onCall}
      onValueChange={setOnCall}
      aria-label="On call"
    />
  );
}

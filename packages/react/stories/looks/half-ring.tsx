import { CListRing } from '@clist/react';
import { useState } from 'react';
import { months } from '../samples.js';

export function HalfRing() {
  const [month, setMonth] = useState('March');
  return (
    <CListRing
      variant="plain"
      sweep={180}
      items={months()}
      getLabel={(name) => name.slice(0, 3)}
      value={month}
      onValueChange={setMonth}
      aria-label="Month"
    >
      {month}
    </CListRing>
  );
}

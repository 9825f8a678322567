// A server component.
import { CList } from '@clist/core';
import { CListNotation, CListRing } from '@clist/react';

export default function Page() {
  return (
    <div style={{ width: 400 }}>
      <CListRing items={['Ada', 'Bo', 'Cy']} aria-label="On call" />
      <CListNotation list={CList.of(1, 2, 3).forward()} />
    </div>
  );
}

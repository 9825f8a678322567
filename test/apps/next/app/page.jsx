// A server component.
import { CList } from '@clist/core';
import { CListLab } from '@clist/lab';
import { CListNotation, CListRing } from '@clist/react';

export default function Page() {
  return (
    <div style={{ width: 400 }}>
      <CListRing items={['Ada', 'Bo', 'Cy']} aria-label="On call" />
      <CListNotation list={CList.of(1, 2, 3).forward()} />
      <CListLab code="const a = { value: 7 }; a.next = a;" />
    </div>
  );
}

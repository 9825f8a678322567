// Each component that has a stylesheet.
import { CList } from '@clist/core';
import { josephus } from '@clist/core/lessons';
import { CListLab, CListLesson } from '@clist/lab';
import { CListControls, CListPlayer, CListWheel, useCList } from '@clist/react';
import { createRoot } from 'react-dom/client';

function Page() {
  const state = useCList(CList.from('abc'));
  return (
    <>
      <CListWheel items="abc" />
      <CListControls list={state.list} onChange={state.set} />
      <CListPlayer lesson={josephus()} defaultStep={3} quiz />
      <CListLesson name="roundRobin" />
      <CListLab code="const a = { value: 1 }; a.next = a;" />
    </>
  );
}

createRoot(document.querySelector('main')).render(<Page />);

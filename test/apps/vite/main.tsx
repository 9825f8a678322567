import { CList } from '@clist/core';
import { josephus } from '@clist/core/lessons';
import { CListLab } from '@clist/lab';
import '@clist/lab/styles.css';
import { CListControls, CListPlayer, CListRing, useCList } from '@clist/react';
import '@clist/react/styles.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';

function App() {
  const { list, set } = useCList(CList.of('Cy', 'Ada', 'Bo').forward());
  return (
    <div style={{ width: 400 }}>
      <CListRing list={list} onChange={set} getLabel={(name) => name.trim()} />
      <CListControls list={list} onChange={set} />
      <CListPlayer lesson={josephus({ people: 5 })} />
      <CListLab code="const a = { value: 7 }; a.next = a;" />
    </div>
  );
}

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);

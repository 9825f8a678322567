import { CListRing, useCList } from '@clist/react';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';

function Status({ list }) {
  return <p id="status">{list.toArray().join(', ')}</p>;
}

function App() {
  const { list, set, remove, forward } = useCList(['Ada', 'Bo', 'Cy']);
  return (
    <div style={{ width: 400 }}>
      <CListRing list={list} onChange={set} getLabel={(name) => name.trim()} />
      <Status list={list} />
      <button onClick={remove}>Drop</button>
      <button onClick={forward}>Skip</button>
    </div>
  );
}

createRoot(document.getElementById('root')).render(
  <StrictMode>
    <App />
  </StrictMode>,
);

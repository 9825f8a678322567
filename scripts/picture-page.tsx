// What the README's picture shows. scripts/picture.ts films it.
import { CListNotation, CListRing, CListStrip, useCList } from '@clist/react';
import { useEffect } from 'react';
import { createRoot } from 'react-dom/client';

function Picture() {
  const { list, forward } = useCList(['Ada', 'Bo', 'Cy', 'Dee', 'Eli'], { initialPtr: 4 });
  useEffect(() => addEventListener('step', () => forward()), [forward]);
  return (
    <div
      style={{
        display: 'grid',
        gridTemplateColumns: '380px 380px',
        gap: 24,
        alignItems: 'center',
        padding: 18,
      }}
    >
      <CListRing list={list} />
      <div style={{ display: 'grid', gap: 20, fontSize: 13, textAlign: 'center' }}>
        <CListStrip list={list} />
        <CListNotation list={list} />
      </div>
    </div>
  );
}

document.body.style.cssText = 'margin: 0; background: #12141c; color: #e8eaf2';
createRoot(document.body.appendChild(document.createElement('div'))).render(<Picture />);

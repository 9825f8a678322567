import { CList } from '@clist/core';
import * as lessons from '@clist/core/lessons';
import { CListControls, CListNotation, CListPlayer, CListRing, CListStrip } from '@clist/react';
import { hydrateRoot } from 'react-dom/client';

export const LONG_LABEL = 'A label that is far too long for any disc to hold';

export function ServerPage() {
  return (
    <main ref={(main) => main?.setAttribute('data-hydrated', '')}>
      {[...Array(61).keys(), 12_345].map((size) => {
        const list = CList.fromRange(1, size, 1)
          .map((n) => `Item ${n}`)
          .forward(size >> 1);
        return (
          <section key={size}>
            <CListRing
              items={list}
              rotate={size % 2 ? 'ring' : 'pointer'}
              pointers={{ p: 2 }}
              aria-label={`${size}`}
            />
            <CListStrip list={list} />
            <CListNotation list={list} />
            <CListControls list={list} onChange={() => {}} />
          </section>
        );
      })}
      <CListRing items={[LONG_LABEL]} />
      {Object.values(lessons).map((make) => (
        <CListPlayer key={make.name} lesson={make()} defaultStep={6} quiz />
      ))}
    </main>
  );
}

if (typeof document !== 'undefined') hydrateRoot(document.getElementById('root'), <ServerPage />);

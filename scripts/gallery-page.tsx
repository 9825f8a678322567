// The README's row of pictures. scripts/picture.ts photographs each.
import { c } from '@clist/c';
import { consistentHashing } from '@clist/core/lessons';
import { CListLab } from '@clist/lab';
import { CListPlayer, CListRing, CListWheel } from '@clist/react';
import { createRoot } from 'react-dom/client';
import { c as examples } from '../packages/playground/src/lab/examples/c.ts';
import { Rota } from '../packages/react/stories/looks/rota.tsx';

const names = ['Ada', 'Bo', 'Cy', 'Dee', 'Eli', 'Fay', 'Gus'];

const pictures = {
  ring: <CListRing items={names} initialPtr={3} />,
  plain: <Rota />,
  wheel: <CListWheel items={names} />,
  lesson: <CListPlayer lesson={consistentHashing()} step={Infinity} />,
  lab: <CListLab language={c.at('/')} code={examples.useAfterFree} autoRun />,
};

// Each is cropped to a square round its picture.
const CSS = `
  body { margin: 0; display: flex; flex-wrap: wrap; background: #12141c; color: #e8eaf2 }
  body > div { display: contents }
  section { box-sizing: border-box; width: 400px; height: 400px; padding: 16px; overflow: hidden }
  :is(#lesson, #lab) :is([data-part=title], [data-part=transport], [data-part=actions], [data-part=outcome], [data-part=stats], [data-part=calls], .clist-caption) { display: none !important }
  #lab { --_editor-height: 7.9em; font-size: 13px }
  #lab .clist-bench { gap: 0 }
  #lab .clist-player [data-part=picture] figure { max-width: 290px }
`;

createRoot(document.body.appendChild(document.createElement('div'))).render(
  <>
    <style>{CSS}</style>
    {Object.entries(pictures).map(([id, picture]) => (
      <section key={id} id={id}>
        {picture}
      </section>
    ))}
  </>,
);

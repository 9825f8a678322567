// The views that are saved as pictures, and a page that shows each of them live.
import { CList } from '@clist/core';
import { CListRing, CListStrip } from '@clist/react';
import * as Ring from '@clist/react/ring';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { portrait } from '../../stories/samples.ts';

const PAGES = {
  light: { background: '#fff', color: '#1b1d29' },
  dark: { background: '#12141c', color: '#e8eaf2' },
};

const months = CList.of('January', 'February', 'March', 'April', 'Midsummer Day', 'June').forward(
  2,
);
const fills = ['navy', 'gold', 'hsl(160 80% 25%)', 'oklch(85% 0.1 20)', 'rgb(0 0 255 / 0.3)'];

// Chromium and the converter need not agree on which font `system-ui` is.
const font = { '--clist-font': 'Arial' };

export const VIEWS = {
  ring: <CListRing list={months} style={font} />,
  colours: (
    <CListRing
      list={CList.from('abcdefgh').forward(3)}
      getColor={(_, ptr) => fills[ptr - 1]}
      getMark={(_, ptr) => ({ 6: 'good', 7: 'muted', 8: 'away' })[ptr]}
      pointers={{ slow: 2 }}
      style={{ ...font, '--clist-accent': '#0a7a55', '--clist-mark-away': 'crimson' }}
      name="letter"
    />
  ),
  strip: <CListStrip list={months} style={font} />,
  faces: (
    <CListRing
      list={months}
      variant="plain"
      getImage={(_, ptr) => ptr < 5 && portrait(ptr)}
      getMark={(_, ptr) => ({ 2: 'muted', 6: 'empty' })[ptr]}
      style={font}
    />
  ),
  angles: (
    <CListRing
      list={months}
      variant="plain"
      labelPlacement="outside"
      itemRadius={14}
      getAngle={(_, ptr) => [10, 16, 24, 170, 200, 300][ptr - 1]}
      style={font}
    />
  ),
  half: <CListRing list={months} variant="plain" sweep={180} style={font} />,
  parts: (
    <Ring.Root
      list={months}
      getWeight={(month) => month.length}
      style={{ ...font, color: '#c05080' }}
    >
      <Ring.Sectors innerRadius={0.6} />
      <Ring.Chord from={1} to={4} radius={0.5} stroke="currentColor" strokeWidth={4} arrow />
      <g fill="none" stroke="#08f8" strokeWidth={8} strokeLinecap="butt" strokeDasharray="1 1">
        <path d="M-60 20q20-60 40 0t40 0c0 40 20 40 20 0s20-40 20 0v20h-40z" pathLength={12} />
        <ellipse cy={-40} rx={40} ry={20} pathLength={8} style={{ strokeOpacity: 0.7 }} />
      </g>
      <Ring.Pointer rim />
    </Ring.Root>
  ),
};

/** Shows a view in a box of the picture's size, with the picture's margin, and says where it is. */
function show(name, theme, width) {
  const host = document.body.appendChild(document.createElement('div'));
  Object.assign(host.style, PAGES[theme], { width: `${width - 24}px`, padding: '12px' });
  flushSync(() => createRoot(host).render(VIEWS[name]));
  const { x, y, height } = host.getBoundingClientRect();
  return { left: x, top: y, width, height };
}

Object.assign(globalThis, { show });

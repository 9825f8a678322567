import { CListControls, CListRing, useCList } from '@clist/react';
import type { CSSProperties } from 'react';

// Any ancestor can set these, in a stylesheet or inline.
const nightSky = {
  '--clist-text': '#f4ecd8',
  '--clist-muted': '#b9c4cf',
  '--clist-line': '#6f8ca3',
  '--clist-surface': '#16344d',
  '--clist-accent': '#ffd166',
  '--clist-on-accent': '#0b2135',
  '--clist-origin': '#7fe0d0',
  '--clist-font': 'Georgia, serif',
  background: '#0b2135',
  borderRadius: 24,
  padding: 20,
} as CSSProperties;

export function CustomTheme() {
  const { list, set } = useCList('🌑🌒🌓🌔🌕🌖🌗🌘', { initialPtr: 4 });
  return (
    <div className="demo" style={nightSky}>
      <CListRing
        list={list}
        onChange={set}
        transition={{ stiffness: 90, damping: 14 }}
        aria-label="Phase of the moon"
      />
      <CListControls list={list} onChange={set} />
    </div>
  );
}

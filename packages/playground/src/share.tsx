import type { CList } from '@clist/core';
import { toSVG } from '@clist/react/svg';
import { useEffect, useRef, useState, type MouseEvent, type ReactElement } from 'react';
import { toHash } from './link.js';
import { copy, download } from './share/hand-over.js';
import type { Embed } from './share/html.js';
import { ShareButtons } from './share/share-buttons.js';
import { listText } from './write.js';

interface ShareProps {
  list: CList<unknown>;
  rotate: 'ring' | 'pointer';
  code: string;
  /** The ring to save. */
  picture: ReactElement;
}

/** The program, and buttons to take it, a link or the picture away. */
export function Share({ list, rotate, code, picture }: ShareProps) {
  const [note, setNote] = useState({ list, text: '' });
  const listing = useRef<HTMLPreElement>(null);
  // New lines come at the end.
  useEffect(() => {
    listing.current!.scrollTop = listing.current!.scrollHeight;
  }, [code]);
  const say = (text: string) => setNote({ list, text });

  function getEmbed(): Embed | string {
    const items = listText(list);
    if (!items && list.size) return 'This list is too long to embed.';
    const attributes = {
      items,
      ptr: list.ptr > 1 && list.ptr,
      rotate: rotate === 'pointer' && rotate,
    };
    return { title: 'A circular list', tag: 'clist-ring', attributes };
  }

  function save({ currentTarget }: MouseEvent) {
    // Light text means a dark page.
    const [, green] = getComputedStyle(currentTarget.closest('.playground')!).color.match(/\d+/g)!;
    const theme = Number(green) > 127 ? 'dark' : 'light';
    download('clist.svg', 'image/svg+xml', toSVG(picture, { theme }));
    say('Saved as clist.svg.');
  }

  return (
    <section className="share" aria-label="Take it away">
      <div className="row">
        <button
          type="button"
          onClick={() => void copy(code, 'Code copied.', 'Select it below.').then(say)}
        >
          Copy code
        </button>
        <ShareButtons getHash={() => toHash(list, rotate)} getEmbed={getEmbed} onNote={say} />
        <button type="button" onClick={save}>
          Save SVG
        </button>
        <span role="status">{note.list === list && note.text}</span>
      </div>
      <pre ref={listing} dir="ltr" tabIndex={0} role="region" aria-label="TypeScript">
        <code>{code.replace(/^(.{2000}).+$/gm, '$1 … (Copy code takes all of it)')}</code>
      </pre>
    </section>
  );
}

import type { CList } from '@clist/core';
import { useEffect, useRef, useState, type MouseEvent, type ReactElement } from 'react';
import { addressWindow, MAX_LINK_LENGTH, toHash } from './link.js';
import { standaloneSvg } from './standalone-svg.js';

interface ShareProps {
  list: CList<unknown>;
  code: string;
  /** The ring to save. */
  picture: ReactElement;
}

/** The program, and buttons to take it, a link or the picture away. */
export function Share({ list, code, picture }: ShareProps) {
  const [note, setNote] = useState({ list, text: '' });
  const listing = useRef<HTMLPreElement>(null);
  // New lines come at the end.
  useEffect(() => {
    listing.current!.scrollTop = listing.current!.scrollHeight;
  }, [code]);
  const say = (text: string) => setNote({ list, text });

  async function copy(text: string, done: string, otherwise: string) {
    try {
      await navigator.clipboard.writeText(text);
      say(done);
    } catch {
      say(`The browser would not copy it. ${otherwise}`);
    }
  }

  function copyLink() {
    const page = addressWindow();
    const link = new URL(toHash(list), page.location.href).href;
    if (link.length > MAX_LINK_LENGTH) return say('This list is too long for a link.');
    page.history.replaceState(page.history.state, '', link);
    return void copy(link, 'Link copied.', 'It is in the address bar.');
  }

  function save({ currentTarget }: MouseEvent) {
    const file = new Blob([standaloneSvg(picture, currentTarget.closest('.playground')!)], {
      type: 'image/svg+xml',
    });
    const href = URL.createObjectURL(file);
    Object.assign(document.createElement('a'), { href, download: 'clist.svg' }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
    say('Saved as clist.svg.');
  }

  return (
    <section className="share" aria-label="Take it away">
      <div className="row">
        <button type="button" onClick={() => void copy(code, 'Code copied.', 'Select it below.')}>
          Copy code
        </button>
        <button type="button" onClick={copyLink}>
          Copy link
        </button>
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

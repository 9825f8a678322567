import { CList } from '@clist/core';
import { CListRing, useAutoplay } from '@clist/react';
import { useState } from 'react';

export function Marquee() {
  const [{ letters, sign }, setState] = useState({
    letters: CList.from('HELLO, WORLD! '),
    sign: '',
  });

  function spell() {
    const [letter, list] = letters.match();
    setState({ letters: list.forward(), sign: (sign + letter).slice(-list.size) });
  }
  const { playing, toggle } = useAutoplay(spell, { interval: 450, autoStart: true });

  return (
    <div className="demo">
      <CListRing list={letters} showOriginal={false} aria-label="The letters of the greeting" />
      <p style={{ font: 'bold 28px monospace', whiteSpace: 'pre' }}>
        {sign.padStart(letters.size)}
      </p>
      <div className="row">
        <button onClick={toggle}>{playing ? 'Pause' : 'Play'}</button>
      </div>
    </div>
  );
}

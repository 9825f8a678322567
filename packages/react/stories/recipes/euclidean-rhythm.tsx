import { CListControls, useCList } from '@clist/react';
import * as Ring from '@clist/react/ring';
import { useState } from 'react';

const steps = Array.from({ length: 16 }, (_, step) => step + 1);
let audio: AudioContext | undefined;

function tick() {
  audio ??= new AudioContext();
  const tone = new OscillatorNode(audio, { frequency: 660 });
  tone.connect(new GainNode(audio, { gain: 0.15 })).connect(audio.destination);
  tone.start();
  tone.stop(audio.currentTime + 0.03);
}

export function EuclideanRhythm() {
  const { list, set } = useCList(steps);
  const [count, setCount] = useState(5);
  // The beats, spread as evenly as the steps allow.
  const beats = steps.filter((step) => ((step - 1) * count) % steps.length < count);
  return (
    <div className="demo">
      <Ring.Root
        list={list}
        onChange={set}
        onPass={(ptr) => beats.includes(ptr) && tick()}
        wideCenter
        rotate="pointer"
        getColor={(step) => beats.includes(step) && '#ffb020'}
        transition={{ duration: 0.2 }}
        aria-label={`${count} beats in ${steps.length} steps`}
      >
        {beats.map((beat, at) => (
          <Ring.Chord
            key={at}
            from={beat}
            to={beats[(at + 1) % count]!}
            radius={0.82}
            stroke="#e08a00"
            strokeWidth={3}
          />
        ))}
        <Ring.Pointer />
        <Ring.Center>{count} in 16</Ring.Center>
        <Ring.Items />
      </Ring.Root>
      <label className="row">
        Beats
        <input
          type="range"
          min={2}
          max={15}
          value={count}
          onChange={(event) => setCount(+event.target.value)}
        />
      </label>
      <CListControls list={list} onChange={set} interval={160} />
    </div>
  );
}

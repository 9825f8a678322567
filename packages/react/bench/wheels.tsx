// Wheels that spin from the moment they mount: ours, and the npm package spin-wheel.
import { CListWheel, type CListWheelActions } from '@clist/react';
import { useEffect, useRef } from 'react';
// @ts-expect-error It has no types.
import { Wheel } from 'spin-wheel';
import type { ContenderProps } from './contenders.tsx';

const LAPS = 30;
const SECONDS = 30;

export function OurWheel({ list }: ContenderProps) {
  const actions = useRef<CListWheelActions<string | number>>(null);
  useEffect(() => void actions.current!.spin({ laps: LAPS, duration: SECONDS }), []);
  return <CListWheel list={list} actionsRef={actions} />;
}

export function SpinWheel({ list }: ContenderProps) {
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const wheel = new Wheel(box.current, {
      items: list.toOriginal().map((label) => ({ label: `${label}` })),
      itemBackgroundColors: ['#5b4df0', '#2fb1f5', '#1fc7a4', '#ffd043'],
    });
    wheel.spinToItem(0, SECONDS * 1000, true, LAPS);
    return () => wheel.remove();
  }, [list]);
  return <div ref={box} style={{ height: 400 }} />;
}

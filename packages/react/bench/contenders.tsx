// Our ring, and what it is measured against.
import type { CList } from '@clist/core';
import { CListRing } from '@clist/react';
import { motion } from 'framer-motion';
import { useEffect, useRef } from 'react';
import { FieldByField, Hook } from './following.tsx';
import { OurWheel, SpinWheel } from './wheels.tsx';

export interface ContenderProps {
  list: CList<string | number>;
}

const placeOf = (index: number, size: number) => {
  const angle = (2 * Math.PI * index) / size;
  return { x: 160 * Math.sin(angle), y: -160 * Math.cos(angle) };
};

const transformOf = ({ x, y }: { x: number; y: number }) =>
  `translate(${x.toFixed(2)} ${y.toFixed(2)})`;

const disc = (item: string | number, isHead: boolean) => (
  <>
    <circle r={16} fill={isHead ? '#6152f2' : '#eee'} stroke="#888" />
    <text y={5}>{item}</text>
  </>
);

/** One `motion.g` for each item, on the same spring as ours. */
function Obvious({ list }: ContenderProps) {
  return (
    <svg viewBox="-200 -200 400 400" textAnchor="middle">
      {list.toOriginal().map((item, index) => (
        <motion.g
          key={index}
          initial={false}
          animate={placeOf(index - list.index, list.size)}
          transition={{ type: 'spring', stiffness: 190, damping: 25 }}
        >
          {disc(item, index === list.index)}
        </motion.g>
      ))}
    </svg>
  );
}

/** A disc and a label for each item, and nothing else. */
function Plain({ list }: ContenderProps) {
  return (
    <svg viewBox="-200 -200 400 400" textAnchor="middle">
      {list.toOriginal().map((item, index) => (
        <g key={index} transform={transformOf(placeOf(index - list.index, list.size))}>
          {disc(item, index === list.index)}
        </g>
      ))}
    </svg>
  );
}

/** The least that a moving ring can cost: the plain one, with each transform written on each frame. */
function Bare({ list }: ContenderProps) {
  const ref = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const groups = [...ref.current!.querySelectorAll('g')];
    let request = requestAnimationFrame(function frame(now) {
      groups.forEach((group, index) =>
        group.setAttribute('transform', transformOf(placeOf(index - now / 333, groups.length))),
      );
      request = requestAnimationFrame(frame);
    });
    return () => cancelAnimationFrame(request);
  }, []);
  return (
    <div ref={ref}>
      <Plain list={list} />
    </div>
  );
}

export const CONTENDERS = {
  obvious: Obvious,
  plain: Plain,
  bare: Bare,
  'field by field': FieldByField,
  useCList: Hook,
  'spin-wheel': SpinWheel,
  CListWheel: OurWheel,
  'clist, plain': ({ list }: ContenderProps) => (
    <CListRing variant="plain" list={list} onChange={() => {}} aria-label="Ring" />
  ),
  'clist, outside': ({ list }: ContenderProps) => (
    <CListRing
      variant="plain"
      labelPlacement="outside"
      list={list}
      onChange={() => {}}
      aria-label="Ring"
    />
  ),
  clist: ({ list }: ContenderProps) => (
    <CListRing list={list} onChange={() => {}} aria-label="Ring" />
  ),
};

export type Contender = keyof typeof CONTENDERS;

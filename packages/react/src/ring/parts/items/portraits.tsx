'use client';

import type { ReactNode } from 'react';
import { theme } from '../../../theme.js';
import { Portrait } from '../../../view/portrait.js';
import { useRingState } from '../../picture/context.js';
import { PortraitContext, type DrawPortrait } from './disc.js';
import { Items, type ItemsProps } from './items.js';

const drawPortrait: DrawPortrait = ({ image, label, mark, color, isHead, isFirst }, radius) => {
  if (mark === 'empty' && !image) return null;
  // The disc's own fill frames a picture, where that says something.
  const frame = color || mark || isFirst ? Math.min(2.2, radius / 10) : 0;
  return (
    <Portrait
      src={image}
      label={label}
      radius={radius - frame}
      faded={mark === 'muted'}
      ink={color || mark || isHead ? undefined : theme.accentInk}
    />
  );
};

/**
 * The current list, as discs that hold the pictures of `getImage`, or initials. Use it in place of
 * `Items`, in a `Root` with `getImage` or `labelPlacement="outside"`.
 */
export function Portraits(props: ItemsProps): ReactNode {
  useRingState('<Ring.Portraits>');
  return (
    <PortraitContext.Provider value={drawPortrait}>
      <Items {...props} />
    </PortraitContext.Provider>
  );
}

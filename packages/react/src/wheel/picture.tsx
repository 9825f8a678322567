import type { CList } from '@clist/core';
import { useRef } from 'react';
import { useStable } from '../hooks/use-stable.js';
import { useDisabledFieldset } from '../ring/input/use-disabled-fieldset.js';
import { Sectors } from '../ring/parts/sectors/sectors.js';
import { OnWheelContext } from '../ring/parts/sectors/on-wheel.js';
import { Picture } from '../ring/picture/picture.js';
import type { PictureProps } from '../ring/picture/props.js';
import { theme } from '../theme.js';
import { Frame } from './frame.js';
import { LOOKS, type CListWheelProps, type Looks } from './props.js';
import { useColors } from './use-colors.js';
import { useFlick } from './use-flick.js';
import type { WheelState } from './use-wheel.js';

interface WheelPictureProps<T> {
  given: CListWheelProps<T>;
  wheel: WheelState<T>;
  /** Its accessible name: the text equivalent. */
  label: string;
}

const INSTANT = { duration: 0 };
/** The wheel has a description of its own, as the ring's would be of the bands. */
const SILENT = { description: () => '', empty: '' };
/** As a share of the items' circle. The button covers it. */
const HUB = 0.2;
/** With more items than this, their names are too small to follow. */
export const MOST_LEGIBLE = 48;
/** Among so many, the winner opens to this share of the others' lap, and so has room for its name. */
const WINNERS_SHARE = 1 / 14;

const WINNER = { 'data-winner': '' };

/** Bands are blank, but for the winner's. */
function bandLooks<T>({ list, looks, winner, isWon }: WheelState<T>, head: number): Looks<T> {
  const isWinner = (ptr: number) => isWon && ptr === head;
  return {
    getLabel: (_, ptr) => (isWinner(ptr) ? winner! : ''),
    getImage:
      looks.getImage && ((_, ptr) => isWinner(ptr) && looks.getImage!(list.head as T, list.ptr)),
  };
}

/** The list to draw, and how its items look. */
function itemsOf<T>(wheel: WheelState<T>): PictureProps<T> {
  const { merged, weights, isWon } = wheel;
  const list = (merged?.list ?? wheel.list) as CList<T>;
  const looks = merged ? bandLooks(wheel, list.ptr) : wheel.looks;
  const items: PictureProps<T> = {
    ...Object.fromEntries(LOOKS.map((name) => [name, looks[name]])),
    list,
    getItemProps: (_, ptr) => isWon && ptr === list.ptr && WINNER,
  };
  if (!isWon || list.size <= MOST_LEGIBLE) return items;

  const shares = (!merged && weights) || Array<number>(list.size).fill(1);
  const least = shares.reduce((total, share) => total + share * WINNERS_SHARE, 0);
  const getWeight = (_: T, ptr: number) => Math.max(shares[ptr - 1]!, ptr === list.ptr ? least : 0);
  return { ...items, getWeight };
}

/** The wheel itself: a ring's picture, whose parts are in one group that the rotor turns. */
export function WheelPicture<T>({ given, wheel, label }: WheelPictureProps<T>) {
  const { list, looks, merged, spinner, isDriven, isWon } = wheel;
  const { startAngle = 0, children } = given;
  const svg = useRef<SVGSVGElement>(null);
  const disabled = useDisabledFieldset(svg) || given.disabled;
  const flick = useFlick(svg, spinner, wheel.canWin && !disabled && !isDriven, wheel.spinByHand);
  const colors = useColors(merged ? undefined : list, looks);
  const onWheel = useStable({ colors, isWon, tilt: wheel.tilt + (merged?.offset ?? 0) });
  // While the spinner is in charge, the ring must make no motion of its own.
  const isStill = isDriven || merged;

  return (
    <Picture
      {...itemsOf(wheel)}
      {...flick}
      ref={svg}
      aria-label={label}
      labels={SILENT}
      labelPlacement="inside"
      maxVisible={Infinity}
      startAngle={startAngle}
      overflow={given.pointer ? 'visible' : undefined}
      transition={isStill ? INSTANT : undefined}
      onPass={isStill || wheel.isHolding ? undefined : given.onPass}
    >
      {!list.size && <circle r={190} fill={theme.surface} />}
      <g ref={spinner.rotor.attach} data-part="rotor">
        <g transform={merged && `rotate(${+merged.offset.toFixed(4)})`}>
          <OnWheelContext.Provider value={onWheel}>
            {children || <Sectors innerRadius={HUB} showHead={false} />}
          </OnWheelContext.Provider>
        </g>
      </g>
      <Frame startAngle={startAngle} pointer={given.pointer} />
    </Picture>
  );
}

import { useRef } from 'react';
import { useStable } from '../hooks/use-stable.js';
import { labeller } from '../items/label.js';
import { useDisabledFieldset } from '../ring/input/use-disabled-fieldset.js';
import { Sectors } from '../ring/parts/sectors/sectors.js';
import { OnWheelContext } from '../ring/parts/sectors/on-wheel.js';
import { Picture } from '../ring/picture/picture.js';
import type { PictureProps } from '../ring/picture/props.js';
import { theme } from '../theme.js';
import { Frame } from './frame.js';
import type { CListWheelProps } from './props.js';
import { useColors } from './use-colors.js';
import { useFlick } from './use-flick.js';
import type { WheelState } from './use-wheel.js';
import { LOOKS } from './win.js';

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

/** The list to draw, and how its items look. */
function itemsOf<T>({ list, looks, merged, weights, isWon }: WheelState<T>) {
  const drawn = merged?.list ?? list;
  const given = Object.fromEntries(LOOKS.map((name) => [name, looks[name]]));
  // Bands are blank, but for the winner's.
  const ofWinner =
    <V,>(get?: (item: T, ptr: number) => V) =>
    (_: T, ptr: number) =>
      isWon && ptr === drawn.ptr ? get?.(list.head as T, list.ptr) : undefined;
  const items = merged
    ? { getLabel: (band: T, ptr: number) => ofWinner(labeller(looks.getLabel))(band, ptr) ?? '' }
    : { ...given, getKey: looks.getKey };
  if (!isWon || list.size <= MOST_LEGIBLE) return { ...items, list: drawn };

  const shares = (!merged && weights) || Array<number>(drawn.size).fill(1);
  const least = shares.reduce((total, share) => total + share * WINNERS_SHARE, 0);
  const getWeight = (_: T, ptr: number) =>
    Math.max(shares[ptr - 1]!, ptr === drawn.ptr ? least : 0);
  return { ...items, list: drawn, getWeight };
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
      {...(itemsOf(wheel) as PictureProps<unknown>)}
      {...flick}
      ref={svg}
      aria-label={label}
      labels={SILENT}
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

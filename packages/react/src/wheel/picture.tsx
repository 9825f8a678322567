import type { CList } from '@clist/core';
import { useRef } from 'react';
import { useDisabledFieldset } from '../ring/input/use-disabled-fieldset.js';
import * as Ring from '../ring/index.js';
import { theme } from '../theme.js';
import type { CListWheelProps } from './props.js';
import { Rim } from './rim.js';
import type { Spinner } from './spinner.js';
import { useFlick } from './use-flick.js';
import type { Shares } from './use-shares.js';

interface PictureProps<T> {
  wheel: CListWheelProps<T>;
  list: CList<T>;
  shares: Shares;
  spinner: Spinner<T>;
  /** Its accessible name: the text equivalent. */
  label: string;
  /** Whether the spinner is in charge, so that the ring must make no motion of its own. */
  driven: boolean;
  onFlick: (way: number) => void;
}

const INSTANT = { duration: 0 };
/** The wheel has a description of its own, as the ring's would be of the bands. */
const SILENT = { description: () => '', empty: '' };
/** As a share of the items' circle. The button covers it. */
const HUB = 0.2;

/** The wheel itself: a ring whose parts are in one group that the rotor turns. */
export function Picture<T>(props: PictureProps<T>) {
  const { wheel, list, shares, spinner, label, driven, onFlick } = props;
  const { getLabel, getKey, getMark, getColor, getWeight, isDisabled, renderItem } = wheel;
  const { startAngle = 0, onPass, children } = wheel;
  const { merged, canWin } = shares;
  const svg = useRef<SVGSVGElement>(null);
  const disabled = useDisabledFieldset(svg) || wheel.disabled;
  const flick = useFlick(svg, spinner, canWin && !disabled && !driven, onFlick);
  const items = merged
    ? { list: merged.list, getLabel: () => '' }
    : { list, getLabel, getKey, getMark, getColor, getWeight, isDisabled, renderItem };

  return (
    <Ring.Root
      {...(items as Ring.RootProps<unknown>)}
      {...flick}
      ref={svg}
      aria-label={label}
      labels={SILENT}
      maxVisible={Infinity}
      startAngle={startAngle}
      transition={driven || merged ? INSTANT : undefined}
      onPass={driven || merged ? undefined : onPass}
    >
      {!list.size && <circle r={190} fill={theme.surface} />}
      <g ref={spinner.rotor.attach} data-part="rotor">
        <g transform={merged && `rotate(${+merged.offset.toFixed(4)})`}>
          {children || <Ring.Sectors innerRadius={HUB} showHead={false} flipLabels={false} />}
        </g>
      </g>
      <Rim startAngle={startAngle} />
      <Ring.Pointer rim />
    </Ring.Root>
  );
}

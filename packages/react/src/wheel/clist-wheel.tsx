'use client';

import { forwardRef, useImperativeHandle, useRef, type ReactElement, type Ref } from 'react';
import { classNames } from '../controls/class-names.js';
import { labeller } from '../items/label.js';
import { omit } from '../omit.js';
import { override } from '../view/labels.js';
import { WHEEL_LABELS } from './labels.js';
import { MOST_LEGIBLE, WheelPicture } from './picture.js';
import { WHEEL_PROPS, type CListWheelHandle, type CListWheelProps } from './props.js';
import { Ticker, type TickerHandle } from './ticker.js';
import { useWheel } from './use-wheel.js';

const MOST_DESCRIBED = 20;

/**
 * A wheel that picks fairly. Nothing gives the winner away until it has stopped.
 *
 * @example
 * <CListWheel items={names} onValueChange={celebrate} aria-label="Who goes first" />
 */
export const CListWheel = /* @__PURE__ */ forwardRef<HTMLDivElement, CListWheelProps<unknown>>(
  function CListWheel(props, ref) {
    const labels = override(WHEEL_LABELS, props.labels);
    const ticker = useRef<TickerHandle>(null);
    const wheel = useWheel(props, (ptr): void => {
      ticker.current?.show(() => labelAt(ptr));
      props.onPass?.(ptr);
    });
    const { list, spin, stop, winner, isSpinning, isEndless } = wheel;
    useImperativeHandle(
      props.actionsRef as Ref<CListWheelHandle<unknown>>,
      () => ({ spin: (options) => spin(options), stop }),
      [spin, stop],
    );

    const { size } = list;
    const labelOf = labeller(wheel.looks.getLabel);
    const labelAt = (ptr: number): string => labelOf(list.moveTo(ptr).head, ptr);
    const items = Array.from({ length: Math.min(size, MOST_DESCRIBED) }, (_, steps) =>
      labelAt(list.forward(steps).ptr),
    );
    const idle = wheel.canWin ? '' : labels.empty;
    const canPress = isSpinning ? isEndless : wheel.canWin || wheel.isHolding;

    return (
      <div
        ref={ref}
        role="group"
        aria-label={props['aria-labelledby'] ? undefined : labels.name}
        data-spinning={isSpinning ? '' : undefined}
        {...omit(props, WHEEL_PROPS)}
        className={classNames('clist-wheel', props.className)}
      >
        <WheelPicture given={props} wheel={wheel} label={labels.description({ items, size })} />
        <div className="clist-hub">
          <button
            type="button"
            className="clist-button"
            data-action="spin"
            dir="auto"
            disabled={props.disabled}
            // Unlike `disabled`, this leaves the focus on the button during a spin.
            aria-disabled={!canPress || undefined}
            onClick={() => (isEndless ? stop() : wheel.spinByHand())}
          >
            {isEndless ? labels.stop : labels.spin}
          </button>
        </div>
        <p role="status" data-part="status" dir="auto">
          {winner === undefined ? (
            <span>{isSpinning ? labels.spinning : idle}</span>
          ) : (
            <strong key={wheel.spins} data-part="winner">
              {labels.winner(winner)}
            </strong>
          )}
        </p>
        {size > MOST_LEGIBLE && isSpinning && <Ticker text={labelAt(list.ptr)} handle={ticker} />}
      </div>
    );
  },
) as <T, K = unknown>(props: CListWheelProps<T, K>) => ReactElement;

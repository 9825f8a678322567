'use client';

import type { CList } from '@clist/core';
import { forwardRef, useImperativeHandle, useRef, type ReactElement } from 'react';
import { classNames } from '../controls/class-names.js';
import { labeller } from '../items/label.js';
import { omit } from '../omit.js';
import { override } from '../view/labels.js';
import { WHEEL_LABELS } from './labels.js';
import { Picture } from './picture.js';
import { WHEEL_PROPS, type CListWheelProps } from './props.js';
import { Ticker, type TickerHandle } from './ticker.js';
import { useWheel } from './use-wheel.js';

/** With more items than this, the one at the pointer is spelled out. */
const MOST_LEGIBLE = 48;
const MOST_DESCRIBED = 20;

/**
 * A wheel that picks fairly. Nothing gives the winner away until it has stopped.
 *
 * @example
 * <CListWheel items={names} onChange={(list) => celebrate(list.head)} aria-label="Who goes first" />
 */
export const CListWheel = /* @__PURE__ */ forwardRef<HTMLDivElement, CListWheelProps<unknown>>(
  function CListWheel(props, ref) {
    const labels = override(WHEEL_LABELS, props.labels);
    const labelOf = labeller(props.getLabel);
    const labelAt = (some: CList<unknown>) => labelOf(some.head, some.ptr);
    const ticker = useRef<TickerHandle>(null);
    const { list, shares, spinner, spin, spinByHand, status, driven } = useWheel(
      props,
      labelOf,
      (ptr): void => {
        ticker.current?.show(() => labelAt(list.moveTo(ptr)));
        props.onPass?.(ptr);
      },
    );
    useImperativeHandle(props.actionsRef, () => ({ spin: (options) => spin(options) }), [spin]);

    const { size } = list;
    const { winner, spins } = status;
    const spinning = status.from !== undefined;
    const items = Array.from({ length: Math.min(size, MOST_DESCRIBED) }, (_, steps) =>
      labelAt(list.forward(steps)),
    );
    const idle = shares.canWin ? '' : labels.empty;

    return (
      <div
        ref={ref}
        role="group"
        aria-label={props['aria-labelledby'] ? undefined : labels.name}
        data-spinning={spinning ? '' : undefined}
        {...omit(props, WHEEL_PROPS)}
        className={classNames('clist-wheel', props.className)}
      >
        <Picture
          wheel={props}
          list={list}
          shares={shares}
          spinner={spinner}
          label={labels.description({ items, size })}
          driven={driven}
          onFlick={spinByHand}
        />
        <div className="clist-hub">
          <button
            type="button"
            className="clist-button"
            data-action="spin"
            disabled={props.disabled}
            // Unlike `disabled`, this leaves the focus on the button during a spin.
            aria-disabled={spinning || !shares.canWin || undefined}
            onClick={() => spinByHand()}
          >
            {labels.spin}
          </button>
        </div>
        <p role="status" data-part="status" dir="auto">
          {winner === undefined ? (
            <span>{spinning ? labels.spinning : idle}</span>
          ) : (
            <strong key={spins} data-part="winner">
              {labels.winner(winner)}
            </strong>
          )}
        </p>
        {size > MOST_LEGIBLE && winner === undefined && !idle && (
          <Ticker key={`${spinning}`} text={labelAt(list)} handle={ticker} />
        )}
      </div>
    );
  },
) as <T>(props: CListWheelProps<T>) => ReactElement;

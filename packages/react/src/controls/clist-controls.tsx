'use client';

import type { CList } from '@clist/core';
import { forwardRef, type ReactElement } from 'react';
import { stepOver, toEnd } from '../choice/moves.js';
import { CHOICE_PROPS } from '../choice/props.js';
import { useChoice } from '../choice/use-choice.js';
import { useAutoplay } from '../hooks/use-autoplay.js';
import { labeller } from '../items/label.js';
import { shiftItem } from '../items/reorder.js';
import { omit } from '../omit.js';
import { checkList, refuse } from '../refuse.js';
import { override } from '../view/labels.js';
import { classNames } from './class-names.js';
import { IconButton } from './icon-button.js';
import { LABELS } from './labels.js';
import { BUTTONS, type ButtonName } from './props.js';
import type { CListControlsItemsProps, CListControlsProps } from './props.js';

const OWN = /* @__PURE__ */ new Set<string>(
  /* @__PURE__ */ (CHOICE_PROPS as string[]).concat(
    'getKey',
    'getLabel',
    'isDisabled',
    'reorderable',
    'buttons',
    'interval',
    'autoStart',
    'labels',
  ),
);

function checkButtons(buttons: readonly ButtonName[]) {
  if (Array.isArray(buttons) && buttons.every((name) => BUTTONS.includes(name))) return;
  refuse('buttons', `an array of some of ${BUTTONS.join(', ')}`, buttons);
}

/**
 * Buttons to play, step and reset a list, and a status line. Children follow the buttons.
 *
 * @example
 * <CListControls items={names} value={name} onValueChange={setName} />
 */
export const CListControls = /* @__PURE__ */ forwardRef<
  HTMLDivElement,
  CListControlsItemsProps<unknown>
>(function CListControls(props, ref) {
  const { isDisabled, reorderable, buttons = BUTTONS.slice(0, reorderable ? 6 : 4) } = props;
  if (!('items' in props)) checkList('list', props.list);
  checkButtons(buttons);
  const labels = override<typeof LABELS>(LABELS, props.labels);
  const choice = useChoice(props);
  const { list, hasChoice } = choice;
  const { head, ptr, size } = list;

  const go = (next?: CList<unknown>) => next && choice.choose(next);
  const step = (steps: number) => () => go(stepOver(choice, steps, isDisabled));
  const shift = (steps: number) => ({
    idle: size < 2 || !hasChoice,
    onClick: () => choice.reorder(shiftItem(list, ptr, steps)),
  });
  const { playing, toggle } = useAutoplay(step(1), props);
  const start = toEnd(list, 'first', isDisabled);
  const actions = {
    play: { idle: !size && !playing, onClick: toggle },
    back: { idle: !size, onClick: step(-1) },
    forward: { idle: !size, onClick: step(1) },
    reset: { idle: !start || (start === list && hasChoice), onClick: () => go(start) },
    earlier: shift(-1),
    later: shift(1),
  };
  const otherwise = size ? labels.noChoice : labels.empty;

  return (
    <div
      ref={ref}
      role="group"
      aria-label={labels.controls}
      {...omit(props, OWN)}
      className={classNames('clist-controls', props.className)}
    >
      {[...new Set(buttons)].map((name) => {
        const action = name === 'play' && playing ? 'pause' : name;
        return <IconButton key={name} action={action} label={labels[action]} {...actions[name]} />;
      })}
      {props.children}
      <p role="status" aria-live={playing ? 'off' : 'polite'} data-part="status" dir="auto">
        {hasChoice
          ? labels.status({ label: labeller(props.getLabel)(head, ptr), ptr, size })
          : otherwise}
      </p>
    </div>
  );
}) as {
  <T, K = unknown>(props: CListControlsItemsProps<T, K>): ReactElement;
  <T>(props: CListControlsProps<T>): ReactElement;
};

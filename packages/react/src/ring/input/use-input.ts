import { useRef, type RefObject } from 'react';
import type { Choice } from '../../choice/use-choice.js';
import type { InputLink, PictureHandle } from '../picture/input-link.js';
import type { RootProps } from '../root-props.js';
import { useDisabledFieldset } from './use-disabled-fieldset.js';
import { useDrag } from './use-drag.js';
import { useListbox } from './use-listbox.js';
import { useReorder } from './use-reorder.js';

/** Keys, clicks and drags on a ring. It gives the list to draw, which during a drag is a preview. */
export function useInput<T>(
  svg: RefObject<SVGSVGElement | null>,
  choice: Choice<T>,
  props: RootProps<T>,
) {
  if (props.reorderable && props.getAngle) {
    throw new TypeError(
      '@clist/react: items with getAngle have their own order, and cannot be reorderable',
    );
  }
  const picture = useRef<PictureHandle>(null);
  const disabled = useDisabledFieldset(svg) || !!props.disabled;
  const context = { svg, picture, choice, props, disabled, enabled: choice.isLive && !disabled };
  const reorder = useReorder(context);
  const drag = useDrag(context, reorder?.move);
  const [listbox, focused] = useListbox(context, drag, reorder);

  const link: InputLink = {
    handle: picture,
    hasHead: drag.hasHead,
    isListbox: choice.isLive,
    disabled,
    focused,
    carried: drag.carried ?? (reorder?.isPicked ? { ptr: choice.list.ptr } : undefined),
    isDragging: drag.isActive,
    getHeld: drag.getHeld,
  };
  return { list: drag.list, link, listbox, news: reorder?.news ?? '' };
}

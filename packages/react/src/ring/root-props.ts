import type { AriaAttributes, SVGAttributes } from 'react';
import { omit } from '../omit.js';
import { checkCount, checkList, refuse } from '../refuse.js';
import type { RootProps } from './props.js';

/** The props that the ring reads itself. */
const OWN = /* @__PURE__ */ new Set<string>([
  'list',
  'items',
  'initialPtr',
  'onChange',
  'onSettle',
  'onPass',
  'rotate',
  'startAngle',
  'getLabel',
  'getKey',
  'getMark',
  'getColor',
  'getWeight',
  'getAngle',
  'name',
  'disabled',
  'isDisabled',
  'reorderable',
  'renderItem',
  'pointers',
  'showOriginal',
  'showPositions',
  'showRotation',
  'wideCenter',
  'maxVisible',
  'transition',
  'labels',
  'children',
] satisfies (keyof RootProps<unknown>)[]);

/** The props that are meant for the `svg` element. */
export const svgProps = (props: object): SVGAttributes<SVGSVGElement> => omit(props, OWN);

/** The attributes of the items' group. A listbox may hold only options, so beside other controls the group is the listbox. */
export function groupProps(
  root: AriaAttributes,
  defaultName: string,
  interactive: boolean,
  disabled: boolean,
  hasControls: boolean,
): SVGAttributes<SVGElement> {
  const cursor = interactive && !disabled ? 'pointer' : undefined;
  // With any other role between them and the listbox, Chromium drops the options' own.
  if (!(interactive && hasControls)) return { role: 'none', cursor };
  const { 'aria-label': label = defaultName, 'aria-labelledby': by } = root;
  return { role: 'listbox', cursor, 'aria-label': label, 'aria-labelledby': by };
}

export function checkRootProps<T>(props: RootProps<T>): void {
  const { list, rotate = 'ring', maxVisible = 32, startAngle = 0 } = props;
  if (list !== undefined) checkList('list', list);
  if (rotate !== 'ring' && rotate !== 'pointer') refuse('rotate', '"ring" or "pointer"', rotate);
  if (props.reorderable && props.getAngle) {
    throw new TypeError(
      '@clist/react: items with getAngle have their own order, and cannot be reorderable',
    );
  }
  checkCount('maxVisible', maxVisible, 1);
  if (!Number.isFinite(startAngle)) refuse('startAngle', 'a finite number of degrees', startAngle);
}

export { CListControls } from './controls/clist-controls.js';
export type { CListControlsLabels } from './controls/labels.js';
export type { CListControlsItemsProps, CListControlsProps } from './controls/props.js';
export { CListNotation } from './controls/clist-notation.js';
export type { CListNotationProps } from './controls/clist-notation.js';
export type { CListActions, CListOrderActions } from './hooks/actions.js';
export { useAutoplay } from './hooks/use-autoplay.js';
export type { UseAutoplayOptions, UseAutoplayResult } from './hooks/use-autoplay.js';
export { useCList } from './hooks/use-clist.js';
export type { UseCListOptions, UseCListResult } from './hooks/use-clist.js';
export { followItems } from './hooks/follow.js';
export { headValue, type CListValue } from './items/value.js';
export { CListPlayer } from './player/clist-player.js';
export type { CListPlayerLabels } from './player/labels.js';
export type { CListAnswer, CListPlayerProps } from './player/props.js';
export { CListRing, type CListRingProps } from './ring/clist-ring.js';
export type { CListItemInfo, CListItemProps } from './ring/picture/props.js';
export type { CListViewLabels } from './view/labels.js';
export type { CListViewProps } from './view/view.js';
export { CListStrip } from './strip/clist-strip.js';
export type { CListStripProps } from './strip/clist-strip.js';
export { CListWheel } from './wheel/clist-wheel.js';
export type { CListWheelLabels } from './wheel/labels.js';
export type {
  CListWheelActions,
  CListWheelHandle,
  CListWheelProps,
  SpinOptions,
} from './wheel/props.js';

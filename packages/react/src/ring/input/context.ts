import type { RefObject } from 'react';
import type { Choice } from '../../choice/use-choice.js';
import type { PictureHandle } from '../picture/input-link.js';
import type { RootProps } from '../root-props.js';

/** What each kind of input works with. */
export interface InputContext<T> {
  svg: RefObject<SVGSVGElement | null>;
  /** For event handlers only, as the picture is drawn from what the input gives. */
  picture: RefObject<PictureHandle | null>;
  choice: Choice<T>;
  props: RootProps<T>;
  disabled: boolean;
  /** Whether input can change anything. */
  enabled: boolean;
}

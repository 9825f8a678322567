import { clamp } from '../../numbers.js';
import { SIDE } from './geometry.js';

/** Font sizes. They grow as the ring shrinks, to keep about the same size on screen. */
export interface FontSizes {
  zoom: number;
  /** The band and captions. */
  small: number;
  /** An item's position. */
  tiny: number;
  /** An item's label is cut rather than set smaller than this. */
  least: number;
  /** Smaller text than this is only noise. */
  faintest: number;
}

/** The ring's units for each pixel. It goes in steps, as each new one costs a render. */
export const zoomAt = (pixels: number): number =>
  clamp(Math.round((10 * SIDE) / (pixels || SIDE)) / 10, 0.5, 1.3);

export function fontSizesFor(exact: number): FontSizes {
  const zoom = Math.max(exact, 0.75);
  return {
    zoom,
    small: 11.5 * zoom,
    tiny: 9.5 * Math.min(zoom, 1.15),
    least: clamp(10 * exact, 5.5, 10.5),
    faintest: 7 * exact,
  };
}

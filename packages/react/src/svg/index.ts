export { toSVG, type ToSVGOptions } from './to-svg.js';

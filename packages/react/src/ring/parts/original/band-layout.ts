import { clamp, shortWay } from '../../../numbers.js';
import { fitText, type FittedText } from '../../../text/fit-text.js';
import { graphemes, textWidth } from '../../../text/text-width.js';
import { angleOf, EDGE } from '../../picture/geometry.js';
import type { Layout } from '../../picture/layout.js';

/** A label on the band, with the angle of its middle. */
export interface BandLabel extends FittedText {
  ptr: number;
  angle: number;
  /** How it lies: level, along the curve, or straight along a tangent. */
  lie: 'upright' | 'curved' | 'tangent';
}

export interface Band {
  /** The radii between which the segments lie. */
  inner: number;
  outer: number;
  /** The radius of the middle of the text. */
  middle: number;
  /** The labels that can be read. Absent when the band is a bare scale. */
  labels?: BandLabel[];
}

/** A label that is cut shorter than this, in ems, says too little. */
const LEAST_CUT = 5;
/** Longer, and the ends of a label would stand on their heads. */
const MOST_LENGTH = 190;
/** A straight label that is longer would leave the band. */
const MOST_TANGENT = 92;
/** Scripts that join their letters or run from the right. On a path, WebKit scrambles them. */
const SHAPED = /[\u0590-\u109f\u1780-\u18af\ufb1d-\ufdff\ufe70-\ufefc]/;
/** What the notch and the point take from a segment. */
const ENDS = 9;
const SCALE_WIDTH = 5;

/** Up to this length, in ems, a straight label stays near the middle of the band. It costs less than a curved one. */
const SHORT = 5.5;

/** One way for all of a band's labels, so that its two sides mirror each other. */
function lieOf(texts: string[]): BandLabel['lie'] {
  // One or two characters stand upright, so that 6 is not 9.
  if (texts.every((text) => graphemes(text).length <= 2)) return 'upright';
  return texts.every((text) => textWidth(text) <= SHORT) ? 'tangent' : 'curved';
}

function fitLabel(
  text: string,
  room: number,
  layout: Layout,
  width: number,
  usual: BandLabel['lie'],
) {
  const { small, least } = layout;
  const upright = usual === 'upright';
  const lie = !upright && SHAPED.test(text) ? 'tangent' : usual;
  const most = { upright: width - 1, tangent: MOST_TANGENT, curved: MOST_LENGTH }[lie];
  const space = { width: Math.min(room, most), height: small * 1.2 };
  return { ...fitText(text, space, small * (upright ? 1.1 : 1), least * 0.9), lie };
}

/** `zero` is the angle on screen of the scale's 0. */
export function layOutBand(texts: string[], layout: Layout, zero: number): Band {
  const { scale } = layout;
  const inner = layout.outer + 1;
  const middle = (inner + EDGE) / 2;
  const lie = lieOf(texts);
  const labels = texts.flatMap((text, index): BandLabel[] => {
    const [from, to] = [scale.startOf(index + 1), scale.startOf(index + 2)];
    const room = (to - from) / angleOf(1, middle) - ENDS;
    const label = fitLabel(text, room, layout, EDGE - inner, lie);
    const legible =
      room > 0 &&
      (!label.cut ||
        room / label.size >= LEAST_CUT ||
        (label.lie === 'upright' && room > EDGE - inner));
    if (!legible) return [];
    // It stands by its item, as far as its segment allows.
    const length = Math.min(room, textWidth(label.lines[0]!) * label.size * 1.15 + 4);
    const half = angleOf((length + ENDS) / 2, middle);
    const angle = zero + clamp(scale.angleAt(index + 1), from + half, to - half);
    const centred = Math.abs(from + to - 2 * scale.angleAt(index + 1)) < 1e-6;
    const shift = centred && room < 60 ? angleOf(1.5, middle) : 0;
    return [
      {
        ...label,
        room: Math.min(label.room, centred ? room : length),
        ptr: index + 1,
        angle: angle + shift,
      },
    ];
  });
  // On an uneven ring, a few slivers may go without.
  const enough =
    labels[0]?.ptr === 1 && labels.length >= texts.length * (layout.isEven ? 1 : 2 / 3);
  return enough
    ? { inner, outer: EDGE, middle, labels }
    : { inner, outer: inner + SCALE_WIDTH, middle: middle + SCALE_WIDTH / 2 + 0.5 };
}

/** The names beside a bare scale: the first item's and the head's, pushed apart if they would touch. */
export function nameScale(texts: string[], ptr: number, band: Band, layout: Layout, zero: number) {
  const lie = lieOf([texts[0]!, texts[ptr - 1]!]);
  const [first, head] = [1, ptr].map((at): BandLabel => {
    const label = fitLabel(texts[at - 1]!, 9 * layout.small, layout, EDGE - band.outer, lie);
    return { ...label, ptr: at, angle: zero + layout.scale.angleAt(at) };
  }) as [BandLabel, BandLabel];
  if (ptr === 1) return [first];

  const half = ({ lines, size }: BandLabel) =>
    angleOf(textWidth(lines[0]!) * size * 0.55 + 4, band.middle);
  const apart = shortWay(head.angle - first.angle, 360);
  const push =
    ((Math.sign(apart) || 1) * Math.max(0, half(first) + half(head) - Math.abs(apart))) / 2;
  const placed = (label: BandLabel, by: number) => ({
    ...label,
    angle: label.angle + by,
    room: Math.min(label.room, textWidth(label.lines[0]!) * label.size * 1.1 + 4),
  });
  return [placed(first, -push), placed(head, push)];
}

/**
 * Turns a place on a ring into degrees, and back. Places count from 1, and both go on past a lap
 * in either direction, so that a difference is always the way travelled.
 */
export interface Scale {
  /** The number of places in a lap. */
  slots: number;
  /** The angle of a place, which may have a fraction. */
  angleAt: (place: number) => number;
  /** The angle at which a whole place's share of the lap begins. */
  startOf: (place: number) => number;
  /** The whole place in whose share an angle lies. */
  placeAt: (angle: number) => number;
}

export function evenScale(count: number): Scale {
  const slots = Math.max(count, 1);
  const angleAt = (place: number) => ((place - 1) * 360) / slots;
  return {
    slots,
    angleAt,
    startOf: (place) => angleAt(place - 0.5),
    placeAt: (angle) => Math.round((angle * slots) / 360) + 1,
  };
}

/** How many of some rising values are at most `limit`. */
function countUpTo(values: number[], limit: number): number {
  let [low, high] = [0, values.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (values[middle]! <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

function unevenScale(middles: number[], starts: number[]): Scale {
  const slots = middles.length;
  const read = (angles: number[], place: number) => {
    const laps = Math.floor((place - 1) / slots);
    return angles[place - 1 - laps * slots]! + 360 * laps;
  };
  return {
    slots,
    angleAt(place) {
      const whole = Math.floor(place);
      const from = read(middles, whole);
      return from + (place - whole) * (read(middles, whole + 1) - from);
    },
    startOf: (place) => read(starts, place),
    placeAt(angle) {
      const laps = Math.floor((angle - starts[0]!) / 360);
      return countUpTo(starts, angle - 360 * laps) + laps * slots;
    },
  };
}

/** Each item has its share of the lap, and the middle of the first is at 0. If none weighs anything, all are alike. */
export function weightedScale(weights: number[]): Scale {
  // Against the heaviest, so that the total cannot overflow.
  const most = weights.reduce((found, weight) => Math.max(found, weight), 0);
  if (!(most > 0)) return evenScale(weights.length);
  const total = weights.reduce((sum, weight) => sum + weight / most, 0);
  const shares = weights.map((weight) => (360 * (weight / most)) / total);
  let edge = -shares[0]! / 2;
  const starts = shares.map((share) => (edge += share) - share);
  return unevenScale(
    starts.map((start, index) => start + shares[index]! / 2),
    starts,
  );
}

/** Each item is at its own angle, and its share reaches halfway to its neighbours. */
export function placedScale(angles: number[]): Scale {
  if (!angles.length) return evenScale(0);
  const starts = angles.map((angle, at) => (angle + (angles[at - 1] ?? angles.at(-1)! - 360)) / 2);
  return unevenScale(angles, starts);
}

export const clamp = (value: number, least: number, most: number): number =>
  Math.max(least, Math.min(value, most));

/** The remainder, from 0 up to `period`, also for a negative value. */
export const mod = (value: number, period: number): number => ((value % period) + period) % period;

/** The equivalent of `value` that lies nearest to 0. Half a period counts as positive. */
export const shortWay = (value: number, period: number): number =>
  value - period * Math.ceil(value / period - 0.5);

/** Node and browsers differ in the last digits of `sin` and `cos`. Rounded, their markup agrees. */
export const round = (value: number): number => Math.round(value * 100 + 1e-6) / 100;

/** The `opacity` attribute for a value that may overshoot. Browsers restyle a moving element faster without one. */
export const opacityOf = (value: number): number | undefined =>
  value > 0.995 ? undefined : round(Math.max(0, value));

/** The value that nine in ten do not pass. */
export const nearlyAll = (values: number[]): number =>
  values.toSorted((a, b) => a - b)[Math.floor(values.length * 0.9)] ?? 0;

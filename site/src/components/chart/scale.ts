import type { Axis } from "./figure.js";

const TRANSFORMS: Record<Axis["scale"], (value: number) => number> = {
  linear: (value) => value,
  log: Math.log,
  "log-from-zero": (value) => Math.asinh(2 * value),
};

/** Maps an axis onto the pixels from `start` to `end`. */
export function scaleOf({ scale, min, max }: Axis, start: number, end: number): (value: number) => number {
  const transform = TRANSFORMS[scale];
  const span = transform(max) - transform(min) || 1;
  return (value) => start + ((end - start) * (transform(value) - transform(min))) / span;
}

/** Round whole values to label, about `room` of them at most. */
export function ticksOf({ scale, min, max }: Axis, room: number): number[] {
  const within = (value: number) => value >= min && value <= max;
  if (scale === "linear") {
    const step = roundValues([1, 2, 5]).find((candidate) => (max - min) / candidate <= room) ?? max;
    const first = Math.ceil(min / step);
    return Array.from({ length: Math.floor(max / step) - first + 1 }, (_, index) => (first + index) * step);
  }
  const fine = roundValues([1, 2, 5]).filter(within);
  const ticks = fine.length <= room ? fine : roundValues([1]).filter(within);
  return scale === "log" ? ticks : [0, ...ticks];
}

function roundValues(leading: number[]): number[] {
  return Array.from({ length: 16 }, (_, power) => leading.map((digit) => digit * 10 ** power)).flat();
}

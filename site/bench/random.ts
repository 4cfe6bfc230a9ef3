/** Whole numbers from `least` to `most`, the same for a seed on every machine. */
export function seededIntegers(seed: number): (least: number, most: number) => number {
  let state = BigInt(seed);
  const next = () => {
    // Knuth's 64-bit linear congruential generator, of which only the high bits are good.
    state = BigInt.asUintN(64, state * 6364136223846793005n + 1442695040888963407n);
    return Number(state >> 11n) / 2 ** 53;
  };
  next();
  return (least, most) => least + Math.floor(next() * (most - least + 1));
}

export function distinct(n: number, draw: () => number): number[] {
  const values = new Set<number>();
  while (values.size < n) values.add(draw());
  return [...values];
}

export interface Summary {
  count: number;
  /** NaN for no values. */
  mean: number;
  /** The sample standard deviation; NaN for fewer than two values. */
  deviation: number;
}

export function mean(values: number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

export function summarize(values: number[]): Summary {
  const centre = mean(values);
  const squares = values.reduce((sum, value) => sum + (value - centre) ** 2, 0);
  const count = values.length;
  return { count, mean: centre, deviation: count > 1 ? Math.sqrt(squares / (count - 1)) : Number.NaN };
}

export function standardError({ count, deviation }: Summary): number {
  return deviation / Math.sqrt(count);
}

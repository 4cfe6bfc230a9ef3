import type { Measures } from "../bridge/types.js";

/** A length, given in the steps of `measures`, as the person who wrote the instance would write it. */
export function formatLength(steps: number, measures: Measures): string {
  const value = Number((steps / measures.stepsPerUnit).toPrecision(15));
  return measures.unit ? `${value} ${measures.unit}` : String(value);
}

import type { Trace } from "../bridge/types.js";

/** The evaluations that a search had spent when it emptied each bin, rising. */
export function dropsOf(trace: Trace): number[] {
  const drops: number[] = [];
  for (let index = trace.length - 1; index >= 0; index--) {
    const { kind, emptied, evaluations } = trace.step(index);
    if (kind !== "exchange") break;
    if (emptied !== undefined) drops.push(evaluations);
  }
  return drops.reverse();
}

import { solve } from "../../src/bridge/index.js";
import { measure } from "../../src/bridge/solver.js";
import { makePlan } from "../../src/views/cut/plan.js";

export const summary = "grouping an order of 500,000 pieces into a cutting plan, against solving it";

export async function run(): Promise<void> {
  const items = Array.from({ length: 30 }, (_, index) => ({
    size: 300 + 61 * index,
    count: index < 20 ? 20_000 : 10_000,
  }));
  const instance = { capacity: 6000, kerf: 3, items };
  const measures = await measure(instance);
  const started = performance.now();
  const result = await solve(instance);
  const solved = performance.now();
  const { totals, patterns } = makePlan(instance, result, measures);
  const [solving, planning] = [solved - started, performance.now() - solved];
  console.log(`${totals.pieces} pieces on ${totals.bars} bars, in ${patterns.length} patterns`);
  console.log(
    `solve ${solving.toFixed(0)} ms, plan ${planning.toFixed(0)} ms, ratio ${(planning / solving).toFixed(3)}`,
  );
}

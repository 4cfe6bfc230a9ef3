import type { Instance, Measures, Result } from "../bridge/types.js";
import { formatRatio, toRatio, unitRatio } from "../shared/notation.js";

type Ratio = [bigint, bigint];

export interface OrderLine {
  /** Index into `Measures.capacities`. */
  type: number;
  label: string;
  count: number;
  available?: number;
  /** Exact decimals. */
  price: string;
  cost: string;
}

export interface Order {
  lines: OrderLine[];
  /** Absent unless the stock has prices. */
  cost?: string;
}

/** What a packing takes from each kind of stock, and what that costs. */
export function orderOf({ binTypes = [] }: Instance, { bins }: Result, measures: Measures): Order {
  const counts = measures.capacities.map(() => 0);
  for (const { type = 0 } of bins) counts[type]++;
  const [unitOver, unitUnder] = unitRatio(measures.stepsPerUnit);
  const lines: OrderLine[] = [];
  let total: Ratio = [0n, 1n];
  for (const [type, count] of counts.entries()) {
    if (count === 0) continue;
    const { cost, label = "", count: available } = binTypes[type] ?? {};
    const [over, under] =
      cost === undefined ? [BigInt(measures.capacities[type]) * unitUnder, unitOver] : toRatio(cost);
    const lineOver = over * BigInt(count);
    lines.push({ type, label, count, available, price: formatRatio(over, under), cost: formatRatio(lineOver, under) });
    total = add(total, [lineOver, under]);
  }
  return binTypes.some(({ cost }) => cost !== undefined) ? { lines, cost: formatRatio(...total) } : { lines };
}

/** Money reads as 8.20, not 8.2. */
export function formatMoney(decimal: string): string {
  return decimal.replace(/\.\d$/, "$&0");
}

function add([a, b]: Ratio, [c, d]: Ratio): Ratio {
  return b % d === 0n ? [a + c * (b / d), b] : [a * d + c * b, b * d];
}

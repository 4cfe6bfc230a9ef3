import type { Instance, Measures, Result } from "../bridge/types.js";
import { formatLength, formatRatio, toRatio, unitRatio } from "../shared/notation.js";

type Ratio = [bigint, bigint];

export interface OrderLine {
  size: string;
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
export function orderOf(instance: Instance, { bins }: Result, measures: Measures): Order {
  const { binTypes = [] } = instance;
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
    const size = stockSize(instance, type, measures);
    const lineOver = over * BigInt(count);
    lines.push({ size, label, count, available, price: formatRatio(over, under), cost: formatRatio(lineOver, under) });
    total = add(total, [lineOver, under]);
  }
  return binTypes.some(({ cost }) => cost !== undefined) ? { lines, cost: formatRatio(...total) } : { lines };
}

/** A bin type's size, as it was written if that names a unit: stock sold as 50" is not looked for as 4' 2". */
export function stockSize({ capacity, binTypes }: Instance, type: number, measures: Measures): string {
  const written = String(binTypes?.[type].capacity ?? capacity).trim();
  return measures.unit && /\D$/.test(written) ? written : formatLength(measures.capacities[type], measures);
}

/** An amount of an order, with two decimals if any of its prices has decimals. */
export function formatMoney(amount: string, { lines }: Order): string {
  const [whole, decimals = ""] = amount.split(".");
  const isPadded = /^\d+$/.test(whole) && lines.some(({ price }) => price.includes("."));
  return isPadded ? `${whole}.${decimals.padEnd(2, "0")}` : amount;
}

function add([a, b]: Ratio, [c, d]: Ratio): Ratio {
  return b % d === 0n ? [a + c * (b / d), b] : [a * d + c * b, b * d];
}

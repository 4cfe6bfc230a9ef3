import { formatMoney, orderOf, stockSize } from "../../components/stock-order.js";
import type { Translate } from "../../i18n/translate.js";
import { formatLength } from "../../shared/notation.js";
import { cutsIn, endOf, type Pattern, type Plan, type Run } from "./plan.js";

// The sentences that the page, the printed sheet and the exports share.

export type Words = Translate<"cut">;

const MOST_MARKS_LISTED = 60;

/** A length without its metric unit, for where room is short and the unit stands nearby. */
export function bareLength(steps: number | bigint, { notation }: Plan): string {
  return formatLength(steps, notation.unit === "in" ? notation : { ...notation, unit: "" });
}

export function stockName({ type, stockLabel }: Pattern, { instance, measures }: Plan, t: Words): string {
  const size = stockSize(instance, type, measures);
  return stockLabel ? t("from.labelled", { size, label: stockLabel }) : t("from", { size });
}

/** Where a run is cut. A long run gives its first marks, its last and the step between them. */
export function cutMarks(run: Run, { capacity }: Pattern, plan: Plan, t: Words): string[] {
  const { kerf } = plan.measures;
  const cuts = cutsIn(run, capacity, kerf);
  const mark = (piece: number) => bareLength(endOf(run, piece, kerf), plan);
  const marks =
    cuts <= MOST_MARKS_LISTED
      ? Array.from({ length: cuts }, (_, piece) => mark(piece))
      : [mark(0), t("marks.every", { step: bareLength(run.length + kerf, plan), last: mark(cuts - 1) })];
  return cuts < run.count ? [...marks, t("marks.none")] : marks;
}

export function headline(plan: Plan, t: Words): string {
  const order = orderOf(plan.instance, plan.result, plan.measures);
  const bars = t("bars", { count: plan.totals.bars });
  return order.cost === undefined ? bars : t("barsAndCost", { bars, cost: formatMoney(order.cost, order) });
}

/** Whether the plan is proved the best, or else how far from the best it can be. */
export function verdict({ instance, result, measures, totals }: Plan, t: Words): string {
  const { optimal, lowerBound, cost } = result;
  if (!instance.binTypes || cost === undefined) {
    return optimal ? t("proved.bars") : t("open.bars", { count: totals.bars - lowerBound, bound: lowerBound });
  }
  const priced = orderOf(instance, result, measures).cost !== undefined;
  if (optimal) return t(priced ? "proved.cost" : "proved.stock");
  // Rounded up, so that "at most" stays true.
  const percent = Math.ceil((10_000 * (cost - lowerBound)) / cost) / 100;
  return t(priced ? "open.cost" : "open.stock", { percent });
}

/** The parts of the stock used, then their sum. */
export function materialLines({ totals, measures }: Plan, t: Words): [string, bigint][] {
  const lines: [string, bigint, boolean][] = [
    [t("pieces"), totals.used, true],
    [t("kerf"), totals.kerf, measures.kerf > 0],
    [t("trim"), totals.trim, measures.trim > 0],
    [t("offcuts"), totals.offcuts, true],
    [t("stockUsed"), totals.stock, true],
  ];
  return lines.filter(([, , applies]) => applies).map(([name, steps]) => [name, steps]);
}

/** The order's size and the saw's settings. */
export function facts({ totals, measures, notation, instance }: Plan, t: Words): string {
  return [
    t("fact.pieces", { count: totals.pieces }),
    t("fact.cuts", { count: totals.cuts }),
    t("fact.kerf", { length: formatLength(measures.kerf, notation) }),
    measures.trim > 0 && t("fact.trim", { length: formatLength(measures.trim, notation) }),
    instance.maxItems && t("fact.maxItems", { count: instance.maxItems }),
  ]
    .filter(Boolean)
    .join(" · ");
}

export function howToCut({ measures: { trim }, notation }: Plan, t: Words): string {
  return trim > 0 ? t("howToCut.trim", { trim: formatLength(trim, notation) }) : t("howToCut");
}

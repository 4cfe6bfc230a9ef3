import type { BinType } from "../bridge/types.js";
import type { Translate } from "../i18n/translate.js";
import type { Column } from "./cell-grid.js";
import { type CellProblem, isBlank, type Rows, readCount, readDecimal } from "./cells.js";

/** The cells of a row of stock. */
export const STOCK = { length: 0, price: 1, count: 2, label: 3 } as const;

export function stockColumns(t: Translate<"cut">): Column[] {
  return [
    { cell: STOCK.length, name: t("stock.size"), kind: "size" },
    { cell: STOCK.price, name: t("stock.price"), kind: "size" },
    { cell: STOCK.count, name: t("stock.count"), kind: "count", placeholder: "∞" },
    { cell: STOCK.label, name: t("label"), kind: "text" },
  ];
}

export function toStockRows(types: BinType[]): Rows {
  return types.map(({ capacity, cost, count, label }) => [capacity, cost, count, label].map((v) => String(v ?? "")));
}

/** The rows that are not blank. A price or a count that is no number becomes NaN, which the solver refuses. */
export function toBinTypes(rows: Rows): BinType[] {
  return rows
    .filter((row) => !isBlank(row))
    .map(([capacity = "", price, available, label]) => {
      const [cost, count] = [readDecimal(price), readCount(available)];
      return {
        capacity: capacity.trim(),
        ...(cost !== undefined && { cost }),
        ...(count !== undefined && { count }),
        ...(label && { label }),
      };
    });
}

/** Prices and counts that are not numbers. Lengths are for the solver to judge. */
export function stockProblems(rows: Rows, t: Translate<"cut">): CellProblem[] {
  return rows.flatMap(([, price, count], row) => [
    ...(Number.isNaN(readDecimal(price)) ? [{ row, cell: STOCK.price, text: t("bad.price", { text: price }) }] : []),
    ...(Number.isNaN(readCount(count)) ? [{ row, cell: STOCK.count, text: t("bad.count", { text: count }) }] : []),
  ]);
}

/** A size without a price costs its capacity, which is seldom meant beside real prices. */
export function isPartlyPriced(types: BinType[]): boolean {
  return types.some(({ cost }) => cost === undefined) && types.some(({ cost }) => cost);
}

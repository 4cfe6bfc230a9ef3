import type { Instance, Item, Size } from "../../bridge/types.js";
import { isBlank, type Rows, readCount, readDecimal } from "../../components/cells.js";
import { STOCK, toBinTypes, toStockRows } from "../../components/stock-rows.js";

/** The cells of a row of pieces. Further weights follow from `weights` on. */
export const PIECE = { label: 0, length: 1, count: 2, class: 3, weights: 4 } as const;

export const SETTINGS = ["capacity", "kerf", "trim", "maxItems"] as const;
export type Setting = (typeof SETTINGS)[number];

/** The rules that only a file can bring. Conflicts name rows of the table. */
export type Rules = Pick<Instance, "classLimits" | "limits" | "conflicts">;

/** A cut list as the person typed it, finished or not. */
export interface Draft extends Record<Setting, string> {
  name?: string;
  pieces: Rows;
  hasClasses: boolean;
  weights: string[];
  rules: Rules;
  /** Whether `stock` applies in place of `capacity`. */
  several: boolean;
  stock: Rows;
}

export function toDraft(instance: Instance): Draft {
  const { name, classLimits, limits, conflicts, binTypes } = instance;
  const items = instance.items.map(asItem);
  const weights = [...new Set([limits, ...items.map(({ uses }) => uses)].flatMap((uses) => Object.keys(uses ?? {})))];
  const toRow = (item: Item) => {
    const uses = new Map(Object.entries(item.uses ?? {}));
    return [item.label, item.size, item.count, item.class, ...weights.map((weight) => uses.get(weight))].map(asText);
  };
  return {
    name,
    pieces: items.map(toRow),
    hasClasses: classLimits !== undefined || items.some((item) => item.class),
    weights,
    rules: { classLimits, limits, conflicts },
    several: binTypes !== undefined,
    stock: toStockRows(binTypes ?? []),
    capacity: asText(instance.capacity),
    kerf: asText(instance.kerf),
    trim: asText(instance.trim),
    maxItems: asText(instance.maxItems),
  };
}

/** The rows that are not blank, as an instance. A number that cannot be read stays text, so that saving keeps it. */
export function toInstance(draft: Draft): Instance {
  const rows = filledRows(draft.pieces);
  const itemOfRow = new Map(draft.rules.conflicts && rows.map((row, item) => [row, item]));
  return withoutGaps({
    name: draft.name,
    capacity: draft.several ? undefined : draft.capacity.trim(),
    binTypes: draft.several ? stockOf(draft.stock) : undefined,
    kerf: draft.kerf.trim() || undefined,
    trim: draft.trim.trim() || undefined,
    maxItems: numberOrText(readCount, draft.maxItems),
    items: rows.map((row) => toItem(draft.pieces[row], draft.weights)),
    ...renumbered(draft.rules, (row) => itemOfRow.get(row)),
  });
}

/** The row of each item, or of each bin type, in the instance. */
export function filledRows(rows: Rows): number[] {
  return [...rows.keys()].filter((row) => !isBlank(rows[row]));
}

/** The same rules after the rows have moved. A conflict goes when one of its rows does. */
export function renumbered(rules: Rules, moved: (row: number) => number | undefined): Rules {
  const conflicts = rules.conflicts
    ?.map(([a, b]) => [moved(a), moved(b)])
    .filter((pair): pair is [number, number] => !pair.includes(undefined));
  return { ...rules, conflicts: conflicts?.length ? conflicts : undefined };
}

export function asItem(item: Size | Item): Item {
  return typeof item === "object" ? item : { size: item };
}

/** The shell asks for the instance at each keystroke. Rows are replaced, never changed, so each is read once. */
const itemsRead = new WeakMap<string[], Item>();

function toItem(row: string[], weights: string[]): Item {
  const item = itemsRead.get(row) ?? readItem(row, weights);
  itemsRead.set(row, item);
  return item;
}

function readItem(row: string[], weights: string[]): Item {
  const uses = weights.map((name, index) => [name, row[PIECE.weights + index]?.trim()]).filter(([, use]) => use);
  return withoutGaps({
    size: row[PIECE.length]?.trim() ?? "",
    count: numberOrText(readCount, row[PIECE.count]),
    label: row[PIECE.label] || undefined,
    class: row[PIECE.class] || undefined,
    uses: uses.length > 0 ? Object.fromEntries(uses) : undefined,
  });
}

function stockOf(rows: Rows) {
  const filled = rows.filter((row) => !isBlank(row));
  return toBinTypes(filled).map((type, index) =>
    withoutGaps({
      ...type,
      cost: numberOrText(readDecimal, filled[index][STOCK.price]),
      count: numberOrText(readCount, filled[index][STOCK.count]),
    }),
  );
}

function numberOrText(read: (cell?: string) => number | undefined, cell?: string): number | undefined {
  const value = read(cell);
  return Number.isNaN(value) ? (cell as unknown as number) : value;
}

function asText(value: Size | undefined): string {
  // As text, 0.1 + 0.2 would keep the digits that the solver ignores in a number.
  const isNoisy = typeof value === "number" && !Number.isInteger(value);
  return String(isNoisy ? Number(value.toPrecision(15)) : (value ?? ""));
}

function withoutGaps<Fields extends object>(fields: Fields): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Fields;
}

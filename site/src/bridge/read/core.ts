// The call to the Go readers. wasm/parse.go is the other side.
import type { Fault } from "../error.js";
import { sharedPool } from "../pool.js";
import type { Instance, Item, Notice, Size } from "../types.js";
import type { Column, Hints } from "./hints.js";

const CELL_MARK = "\0";
const ROW_MARK = "\x1e";
const NUMBER_MARK = "\x01";
/** Go's value for no column, no header and a count of 0. */
const NONE = -1;
/** A JavaScript number holds this many decimal digits exactly. */
const EXACT_DIGITS = 15;

export type Content = { text: string } | { rows: (string | number)[][] };

/** The top of a table, and the column that each role has, from 1, or 0 for none. */
export interface Layout extends Record<"size" | "count" | "label" | "class", number> {
  headers: string[];
  rows: string[][];
}

export interface Total {
  value: number;
  unit: string;
}

interface Answer {
  fault?: Fault;
  notices: Notice[];
  format: Hints["format"] | "";
  instances: string;
  layout?: string;
  totals?: (number | string)[];
}

export async function readInCore(content: Content, hints: Hints, preview: boolean) {
  const data = "text" in content ? content : { cells: packRows(content.rows) };
  const answer = await sharedPool.call<Answer>("parse", { ...data, hints: packHints(hints), preview });
  const { fault, notices, layout, totals = [] } = answer;
  const format = answer.format || undefined;
  const statesCapacity = format !== "list" && format !== "table";
  const instances = unpackInstances(answer.instances, Object.keys(hints.columns?.uses ?? {}), statesCapacity);
  return {
    fault,
    notices,
    format,
    instances,
    layout: layout ? unpackLayout(layout) : undefined,
    totals: instances.map((_, i): Total => ({ value: Number(totals[2 * i]), unit: String(totals[2 * i + 1]) })),
  };
}

function packHints({ capacity, format, order, decimal, delimiter, header, columns }: Hints) {
  const pack = (column?: Column | null) =>
    typeof column === "string" ? { header: column } : { number: column === null ? NONE : column };
  const { size, count, label, class: kind, uses } = columns ?? {};
  const weights = Object.entries(uses ?? {}).map(([weight, column]) => ({ weight, ...pack(column) }));
  return {
    capacity: String(capacity ?? ""),
    format: format ?? "",
    order: order ?? "",
    decimal: decimal?.charCodeAt(0),
    delimiter: delimiter?.charCodeAt(0),
    header: header === false ? NONE : (header ?? 0),
    columns: [...[size ?? undefined, count, label, kind].map(pack), ...weights],
  };
}

function packRows(rows: (string | number)[][]): string {
  const pack = (cell: string | number) =>
    typeof cell === "number"
      ? NUMBER_MARK + cell
      : cell.replaceAll(ROW_MARK, " ").replaceAll(CELL_MARK, " ").replaceAll(NUMBER_MARK, " ");
  return rows.map((row) => [...row.map(pack), ROW_MARK].join(CELL_MARK)).join(CELL_MARK);
}

/** Steps through packed cells, without making an array of millions. */
function cellsOf(packed: string) {
  let at = 0;
  return {
    hasMore: () => at < packed.length,
    next(): string {
      const start = at;
      at = packed.indexOf(CELL_MARK, start) + 1;
      return packed.slice(start, at - 1);
    },
  };
}

function unpackInstances(packed: string, weights: string[], statesCapacity: boolean): Instance[] {
  const { hasMore, next } = cellsOf(packed);
  const nextItem = (): Size | Item => {
    const item: Item = { size: exactly(next()) };
    const [count, label, kind] = [Number(next()), next(), next()];
    const uses = weights.map((name) => [name, next()]).filter(([, amount]) => amount);
    if (count) item.count = count === NONE ? 0 : count;
    if (label) item.label = label;
    if (kind) item.class = kind;
    if (uses.length) item.uses = Object.fromEntries(uses.map(([name, amount]) => [name, exactly(amount)]));
    return count || label || kind || uses.length ? item : item.size;
  };
  const instances: Instance[] = [];
  while (hasMore()) {
    const [name, capacity, bestKnown, length] = [next(), next(), Number(next()), Number(next())];
    instances.push({
      ...(name && { name }),
      ...(statesCapacity && { capacity: exactly(capacity) }),
      ...(bestKnown > 0 && { bestKnown }),
      items: Array.from({ length }, nextItem),
    });
  }
  return instances;
}

/** A number where that is exact, else the text. */
function exactly(size: string): Size {
  const [, whole, part = ""] = /^\+?(\d*)(?:\.(\d*))?(?:e[+-]?\d\d?)?$/i.exec(size) ?? [];
  return whole !== undefined && whole.length + part.length <= EXACT_DIGITS ? Number(size) : size;
}

function unpackLayout(packed: string): Layout {
  const { hasMore, next } = cellsOf(packed);
  const [size, count, label, kind, width] = Array.from({ length: 5 }, () => Number(next()));
  const rows: string[][] = [];
  while (hasMore()) rows.push(Array.from({ length: width }, next));
  return { size, count, label, class: kind, headers: rows.shift() ?? [], rows };
}

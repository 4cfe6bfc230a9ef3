import type { Construction, Search } from "../bridge/types.js";

/** A construction with the search that follows it. */
export interface Method {
  construct: Construction;
  search: Search;
  exchange?: 1 | 2 | 3;
  exponent?: number;
}

export const SEARCH_SHORT: Record<Search, string> = {
  none: "",
  best: "BI",
  first: "FI",
  prioritized: "PI",
  "prioritized-2": "PI2",
};

export const SEARCHES = Object.keys(SEARCH_SHORT) as Search[];
export const EXCHANGES = [1, 2, 3] as const;

/** The paper's seven, in the order of its Table 3. */
export const PAPER_CONSTRUCTIONS: Construction[] = ["ffd", "r5ffd", "r15ffd", "c4ffd", "c2ffd", "ff", "nf"];

export function isConstruction(value: unknown): value is Construction {
  return typeof value === "string" && /^(nf|ffd?|bfd?|c[1-9]\d{0,5}ffd|r\d{1,9}(\.\d{1,6})?ffd)$/.test(value);
}

/** "m = 2, k = 3": the settings that differ from the paper's. Without a search they have no effect. */
export function variantName({ search, exchange = 1, exponent = 2 }: Method): string {
  if (search === "none") return "";
  return [exchange !== 1 && `m = ${exchange}`, exponent !== 2 && `k = ${exponent}`].filter(Boolean).join(", ");
}

/** "C2FFD + FI" or "FF + PI, m = 2", the same in every language. Methods that act alike have the same name. */
export function methodName(method: Method): string {
  const pair = [method.construct.toUpperCase(), SEARCH_SHORT[method.search]].filter(Boolean).join(" + ");
  return [pair, variantName(method)].filter(Boolean).join(", ");
}

import type { Bin, Instance, Measures, Result } from "../../bridge/types.js";
import type { Notation } from "../../shared/notation.js";
import { asItem } from "./draft.js";

// Every length here is a whole number of the measures' steps. Sums over bars may pass 2^53, so they are bigints.

/** Equal pieces, cut one after another. */
export interface Run {
  /** The first of the items that are alike. */
  item: number;
  label: string;
  length: number;
  count: number;
  /** Where the first piece begins, from the untrimmed end of the bar. */
  start: number;
}

/** One way to cut a bar. Its pieces, kerf, two trims and offcut add up to its capacity. */
export interface Pattern {
  /** How many bars are cut like this. */
  bars: number;
  type: number;
  stockLabel: string;
  capacity: number;
  runs: Run[];
  pieces: number;
  used: number;
  /** The last cut may run out of the bar, and then takes less than a whole kerf. */
  kerf: number;
  offcut: number;
  cuts: number;
}

export interface Totals {
  bars: number;
  pieces: number;
  cuts: number;
  used: bigint;
  kerf: bigint;
  trim: bigint;
  offcuts: bigint;
  stock: bigint;
}

export interface Plan {
  instance: Instance;
  result: Result;
  measures: Measures;
  /** How the pieces are written, which the stock need not share. */
  notation: Notation;
  patterns: Pattern[];
  longestBar: number;
  totals: Totals;
}

/** Groups a packing's identical bars and lays each out, longest piece first. */
export function makePlan(instance: Instance, result: Result, measures: Measures, notation: Notation = measures): Plan {
  const patterns = groupBars(result.bins, firstAlike(instance, measures))
    .map((group) => layOut(group, instance, measures))
    .sort((a, b) => a.type - b.type || b.bars - a.bars || a.offcut - b.offcut);
  const longestBar = patterns.reduce((longest, { capacity }) => Math.max(longest, capacity), 0);
  return { instance, result, measures, notation, patterns, longestBar, totals: addUp(patterns, measures.trim) };
}

/** Where a run's piece ends, which is where the blade's near side goes. */
export function endOf({ start, length }: Run, piece: number, kerf: number): number {
  return start + piece * (length + kerf) + length;
}

/** How many of a run's pieces need a cut: all, but for one that reaches the end of the bar. */
export function cutsIn(run: Run, capacity: number, kerf: number): number {
  return run.count - Number(endOf(run, run.count - 1, kerf) === capacity);
}

/** For each item, the first that nobody at the saw could tell from it. An item under a rule is like no other. */
function firstAlike({ items, conflicts = [] }: Instance, { sizes }: Measures): number[] {
  const inConflict = new Set(conflicts.flat());
  const first = new Map<string, number>();
  return items.map(asItem).map((item, index) => {
    if (inConflict.has(index)) return index;
    const key = JSON.stringify([sizes[index], item.label ?? "", item.class, item.uses]);
    if (!first.has(key)) first.set(key, index);
    return first.get(key) ?? index;
  });
}

interface Group {
  type: number;
  /** Sorted, and repeated for each piece. */
  items: Int32Array;
  bars: number;
}

function groupBars(bins: Bin[], alike: number[]): Group[] {
  const groups = new Map<string, Group>();
  let previous: { bin: Bin; group: Group } | undefined;
  for (const bin of bins) {
    // A large order comes as long rows of equal bins, which need no sorting and no key.
    if (!previous || !isSameBin(bin, previous.bin)) {
      const type = bin.type ?? 0;
      const items = new Int32Array(bin.items.map((item) => alike[item])).sort();
      const key = `${type}:${items}`;
      previous = { bin, group: groups.get(key) ?? { type, items, bars: 0 } };
      groups.set(key, previous.group);
    }
    previous.group.bars++;
  }
  return [...groups.values()];
}

function isSameBin(a: Bin, b: Bin): boolean {
  return a.type === b.type && a.items.length === b.items.length && a.items.every((item, at) => item === b.items[at]);
}

function layOut({ type, items, bars }: Group, instance: Instance, measures: Measures): Pattern {
  const { kerf, trim, sizes } = measures;
  const capacity = measures.capacities[type];
  const runs: Run[] = [];
  for (const item of items) {
    const last = runs.at(-1);
    if (last?.item === item) last.count++;
    else runs.push({ item, label: asItem(instance.items[item]).label ?? "", length: sizes[item], count: 1, start: 0 });
  }
  runs.sort((a, b) => b.length - a.length || a.item - b.item);
  let [next, used, cuts] = [trim, 0, Number(trim > 0)];
  for (const run of runs) {
    run.start = next;
    next += run.count * (run.length + kerf);
    used += run.count * run.length;
    cuts += cutsIn(run, capacity, kerf);
  }
  const offcut = Math.max(0, capacity - trim - next);
  const stockLabel = instance.binTypes?.[type].label ?? "";
  const lostToKerf = items.length * kerf - Math.max(0, next - (capacity - trim));
  return { bars, type, stockLabel, capacity, runs, pieces: items.length, used, kerf: lostToKerf, offcut, cuts };
}

function addUp(patterns: Pattern[], trim: number): Totals {
  const sum = (each: (pattern: Pattern) => number) =>
    patterns.reduce((total, pattern) => total + BigInt(pattern.bars) * BigInt(each(pattern)), 0n);
  return {
    bars: Number(sum(() => 1)),
    pieces: Number(sum(({ pieces }) => pieces)),
    cuts: Number(sum(({ cuts }) => cuts)),
    used: sum(({ used }) => used),
    kerf: sum(({ kerf }) => kerf),
    trim: sum(() => 2 * trim),
    offcuts: sum(({ offcut }) => offcut),
    stock: sum(({ capacity }) => capacity),
  };
}

import { SHELF } from "./figures/bins.js";
import { ITEMS_FIELDS, type Items, MOST_ITEMS } from "./items.js";
import { list, record, whole } from "./shape.js";

/** Items and the reader's own packing of them: each bin from the bottom up. A bin may be empty. */
export interface Packing extends Items {
  bins: number[][];
}

const hasPackingFields = record<Packing>({
  ...ITEMS_FIELDS,
  bins: list(list(whole(0, MOST_ITEMS - 1), 0, MOST_ITEMS), 0, 2 * MOST_ITEMS),
});

export function isPacking(value: unknown): value is Packing {
  if (!hasPackingFields(value)) return false;
  const packed = value.bins.flat();
  return new Set(packed).size === packed.length && packed.every((item) => item < value.sizes.length);
}

export function usedBins(bins: number[][]): number[][] {
  return bins.filter((bin) => bin.length > 0);
}

/** The bins after each of these items has gone to its bin, or to the `SHELF`. */
export function afterMoves(bins: number[][], moves: { item: number; bin: number }[]): number[][] {
  const length = Math.max(bins.length, ...moves.map(({ bin }) => bin + 1));
  const after = Array.from({ length }, (_, index) =>
    (bins[index] ?? []).filter((item) => !moves.some((move) => move.item === item)),
  );
  for (const { item, bin } of moves) if (bin !== SHELF) after[bin].push(item);
  return after;
}

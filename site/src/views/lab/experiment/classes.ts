import type { GenerateSpec, Instance } from "../../../bridge/types.js";

/** Instances of one kind and size, over which results are averaged. */
export interface InstanceClass {
  name: string;
  /** The items of an instance. */
  n: number;
  count: number;
  /** What the gap is measured against. */
  reference: "optimum" | "best-known" | "bound";
  source: { spec: GenerateSpec } | { file: string; instances: Instance[] };
}

export const PAPER_REPEATS = 20;

/** The OR-Library's files state one bin more for these. */
const CORRECTED_OPTIMA = new Map([
  ["u120_08", 50],
  ["u120_19", 49],
  ["u250_07", 103],
  ["u250_12", 105],
]);

export function generatedClass(spec: GenerateSpec, count: number): InstanceClass {
  // The paper names a class by the initial of its kind and its size: u120.
  return { name: `${spec.kind[0]}${spec.n}`, n: spec.n, count, reference: "bound", source: { spec } };
}

/** The instances of one file. The OR-Library's uniform classes are known by their instances' names. */
export function classFromFile(file: string, instances: Instance[]): InstanceClass {
  const n = Math.max(...instances.map(countPieces));
  const count = instances.length;
  const stated = instances.every(({ bestKnown }) => bestKnown !== undefined);
  const isPapers =
    stated &&
    count === PAPER_REPEATS &&
    [120, 250, 500, 1000].includes(n) &&
    instances.every(({ name, capacity }) => name?.startsWith(`u${n}_`) && Number(capacity) === 150);
  if (!isPapers)
    return { name: file, n, count, reference: stated ? "best-known" : "bound", source: { file, instances } };
  return { name: `u${n}`, n, count, reference: "optimum", source: { file, instances: instances.map(withOptimum) } };
}

function withOptimum(instance: Instance): Instance {
  return { ...instance, bestKnown: CORRECTED_OPTIMA.get(instance.name ?? "") ?? instance.bestKnown };
}

function countPieces({ items }: Instance): number {
  return items.reduce<number>((sum, item) => sum + (typeof item === "object" ? (item.count ?? 1) : 1), 0);
}

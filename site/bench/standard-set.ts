import { readFile } from "node:fs/promises";
import { basename, join } from "node:path";
import type { Instance } from "../src/bridge/types.js";
import { hasInstances, INSTANCES, NO_INSTANCES } from "./instances.js";

export interface Entry {
  className: string;
  file: string;
  optimum: number;
}

const FOLDER = join(INSTANCES, "standard");

/** The standard instances by class, each class in the order of optima.csv. */
export async function readClasses(): Promise<Map<string, Entry[]>> {
  if (!hasInstances) throw new Error(NO_INSTANCES);
  const classes = new Map<string, Entry[]>();
  for (const line of (await readFile(join(FOLDER, "optima.csv"), "utf8")).trim().split("\n").slice(1)) {
    const [className, file, , optimum] = line.split(",");
    classes.set(className, [...(classes.get(className) ?? []), { className, file, optimum: Number(optimum) }]);
  }
  return classes;
}

/** A file holds the number of items, the capacity and the sizes. */
export async function readInstance({ file }: Entry): Promise<Instance> {
  const [n, capacity, ...items] = (await readFile(join(FOLDER, file), "utf8")).trim().split(/\s+/).map(Number);
  if (items.length !== n) throw new Error(`${file} announces ${n} items and holds ${items.length}.`);
  return { name: basename(file, ".txt"), capacity, items };
}

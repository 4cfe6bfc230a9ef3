import type { Instance } from "../../src/bridge/types.js";
import { itemsOf, type Packing, stockOf, whole } from "../check.js";

interface Arc {
  name: string;
  from: number;
  size: number;
}

/** The pieces of each size, as indexes of items. The kerf is added to every size, and once to every capacity. */
function piecesBySize(instance: Instance): Map<number, number[]> {
  const pieces = new Map<number, number[]>();
  itemsOf(instance).forEach((item, index) => {
    const size = whole(item.size) + whole(instance.kerf);
    pieces.set(size, [...(pieces.get(size) ?? []), ...Array<number>(item.count ?? 1).fill(index)]);
  });
  return pieces;
}

/** The symmetry reductions: along a path the sizes fall, and a size's arcs reach no further than its demand. */
function buildGraph(pieces: Map<number, number[]>, room: number) {
  const nodes = new Set([0]);
  const arcs: Arc[] = [];
  for (const [size, { length: demand }] of [...pieces].sort(([a], [b]) => b - a)) {
    const tails = new Set<number>();
    for (const start of nodes) {
      for (let copy = 0; copy < demand && start + (copy + 1) * size <= room; copy++) tails.add(start + copy * size);
    }
    for (const from of tails) {
      arcs.push({ name: `x${arcs.length}`, from, size });
      nodes.add(from + size);
    }
  }
  return { arcs, loads: [...nodes].slice(1) };
}

/**
 * Valério de Carvalho's arc-flow model in LP format, for kerf, trim and unlimited stock of several lengths.
 * A bin is a path from load 0. Its waste comes last, as one arc that buys the cheapest stock long enough.
 */
export function arcFlow(instance: Instance) {
  const pieces = piecesBySize(instance);
  const stock = stockOf(instance)
    .map(({ capacity, cost }, type) => ({
      type,
      cost,
      room: capacity + whole(instance.kerf) - 2 * whole(instance.trim),
    }))
    .sort((a, b) => a.cost - b.cost);
  const typeFor = (load: number) => stock.find(({ room }) => room >= load)?.type;
  const { arcs, loads } = buildGraph(pieces, Math.max(...stock.map(({ room }) => room)));

  const terms: Record<string, string> = {};
  const add = (row: string, term: string) => {
    terms[row] = `${terms[row] ?? ""} ${term}\n`;
  };
  for (const { name, from, size } of arcs) {
    add(`load${from}`, `- ${name}`);
    add(`load${from + size}`, `+ ${name}`);
    add(`size${size}`, `+ ${name}`);
  }
  for (const load of loads) {
    add(`load${load}`, `- w${load}`);
    add(`stock${typeFor(load)}`, `+ w${load}`);
  }
  for (const { type } of stock) add(`stock${type}`, `- z${type}`);
  const row = (name: string, bound: string) => `${name}:${terms[name]} ${bound}`;
  const lp = [
    "Minimize",
    `cost: ${stock.map(({ type, cost }) => `${cost} z${type}`).join(" + ")}`,
    "Subject To",
    ...loads.map((load) => row(`load${load}`, "= 0")),
    ...stock.map(({ type }) => row(`stock${type}`, "= 0")),
    ...[...pieces].map(([size, { length }]) => row(`size${size}`, `>= ${length}`)),
    "Generals",
    ...arcs.map(({ name }) => name),
    ...loads.map((load) => `w${load}`),
    ...stock.map(({ type }) => `z${type}`),
    "End",
  ].join("\n");

  /** Splits a flow into bins, leaving out surplus pieces and buying for what remains. Call it once. */
  function decode(flowOf: (name: string) => number): Packing {
    const leaving = new Map<number, number[]>();
    for (const { name, from, size } of arcs) {
      const flow = Math.round(flowOf(name));
      if (flow > 0) leaving.set(from, [...(leaving.get(from) ?? []), ...Array<number>(flow).fill(size)]);
    }
    const packing: Packing = [];
    while (leaving.get(0)?.length) {
      const items: number[] = [];
      let [node, load] = [0, 0];
      for (let size = leaving.get(0)?.pop(); size; size = leaving.get(node)?.pop()) {
        node += size;
        const item = pieces.get(size)?.pop();
        if (item === undefined) continue;
        items.push(item);
        load += size;
      }
      if (items.length > 0) packing.push({ items, type: typeFor(load) });
    }
    return packing;
  }
  return { lp, decode };
}

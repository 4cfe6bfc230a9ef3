import { createRequire } from "node:module";
import { parentPort, workerData } from "node:worker_threads";
import type { Instance } from "../../src/bridge/types.js";
import { itemsOf, whole } from "../check.js";
import { arcFlow } from "./arc-flow.js";
import type { Answer, Job } from "./run.js";

type Solve = (instance: Instance, timeLimit: number) => Answer;

const require = createRequire(import.meta.url);

async function loadHighs(): Promise<Solve> {
  const highs = await require("highs")();
  return (instance, timeLimit) => {
    const start = performance.now();
    const { lp, decode } = arcFlow(instance);
    const seconds = Math.max(1, timeLimit - (performance.now() - start)) / 1000;
    // With its default gap, HiGHS calls a packing optimal that may be 0.01% too dear.
    const solution = highs.solve(lp, { output_flag: false, time_limit: seconds, mip_rel_gap: 0 });
    const packing = Number.isFinite(solution.ObjectiveValue) ? decode((name) => solution.Columns[name].Primal) : [];
    return { packing: packing.length > 0 ? packing : undefined, proved: solution.Status === "Optimal" };
  };
}

function loadBinCompletion(): Solve {
  const { binCompletion } = require("bin-packer");
  return (instance) => {
    const pieces = itemsOf(instance).map(({ size }, index) => ({ index, size: whole(size) }));
    const bins: (typeof pieces)[] = binCompletion(pieces, ({ size }: { size: number }) => size, instance.capacity).bins;
    return { packing: bins.map((bin) => ({ items: bin.map(({ index }) => index) })), proved: true };
  };
}

const { peer, instance, timeLimit }: Job = workerData.job;
const solve = peer === "highs" ? await loadHighs() : loadBinCompletion();
solve({ capacity: 10, items: [5, 4, 4, 3, 2, 2] }, 1000);
parentPort?.postMessage("warm");
parentPort?.postMessage(solve(instance, timeLimit));

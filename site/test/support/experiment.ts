import { createSolver } from "../../src/bridge/solver.js";
import { runExperiment } from "../../src/views/lab/experiment/run.js";

/** Runs an experiment on a pool of its own. `watch` may wrap the solver to observe the calls. */
export async function runAll(experiment, workers, { signal = undefined, watch = (solver) => solver } = {}) {
  const solver = createSolver(workers);
  try {
    await runExperiment(experiment, watch(solver), { workers, signal });
  } finally {
    solver.close();
  }
  return experiment;
}

/** A file in the OR-Library's format, named like its u120. Every instance needs 60 bins, and states 61. */
export function orLibraryText() {
  const instance = (index) => `u120_${String(index).padStart(2, "0")}\n150 120 61\n${"75\n".repeat(120)}`;
  return `20\n${Array.from({ length: 20 }, (_, index) => instance(index)).join("")}`;
}

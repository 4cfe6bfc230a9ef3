// The public interface: dist/binsight.js.
import { sharedSolver } from "./solver.js";
import type { GenerateSpec, Instance, Options, Result, Trace } from "./types.js";

export { BinsightError, type ErrorCode } from "./error.js";
export { type Hints, parse } from "./parse.js";
export type * from "./types.js";

/** Packs an instance, in a worker. With no method named, it searches for the best packing and a proof. */
export function solve(instance: Instance, options?: Options): Promise<Result> {
  return sharedSolver.solve(instance, options);
}

/** Solves as `solve` does, and keeps every step. */
export function trace(instance: Instance, options?: Options): Promise<Trace> {
  return sharedSolver.trace(instance, options);
}

/** Makes a seeded instance of one of the classes in the literature. */
export function generate(spec: GenerateSpec): Promise<Instance> {
  return sharedSolver.generate(spec);
}

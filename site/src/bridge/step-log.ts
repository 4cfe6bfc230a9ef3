import { defineError } from "./error.js";

/** Steps in columns, as wasm/recorder.go writes them. */
export interface StepBatch {
  /** For each step, the fields of `HEAD`. */
  heads: Int32Array;
  /** For each step, the fields of `FIGURE`. */
  figures: Float64Array;
  /** For each move, the piece and its new bin. */
  moves: Int32Array;
  /** For each bin opened, its type. */
  opened: Int32Array;
  /** For each look, the two bins and the evaluations. */
  looks: Float64Array;
}

/** `moves`, `opened` and `looks` are how many of each the step has; in a joined log, how many up to its end. */
export const HEAD = { kind: 0, a: 1, b: 2, bins: 3, moves: 4, opened: 5, looks: 6, width: 7 } as const;
export const FIGURE = { objective: 0, evaluations: 1, lowerBound: 2, cost: 3, width: 4 } as const;
export const KINDS = ["place", "exchange", "repack"] as const;

const MAX_BYTES = 128 * 2 ** 20;
const tooLong = defineError(
  "limit-exceeded",
  "trace-too-long",
  "This run has too many steps to keep: over 128 MB of them. Solve it without a trace, or with fewer items.",
);

/** Gathers a run's batches, within a limit on memory. */
export class StepLog {
  readonly #batches: StepBatch[] = [];
  #bytes = 0;

  add(batch: StepBatch): void {
    for (const column of Object.values(batch)) this.#bytes += column.byteLength;
    if (this.#bytes > MAX_BYTES) throw tooLong();
    this.#batches.push(batch);
  }

  /** Joins the batches into one, and gives them up. */
  join(): StepBatch {
    const batches = this.#batches.splice(0);
    const column = <Column extends Int32Array | Float64Array>(
      name: keyof StepBatch,
      Type: new (n: number) => Column,
    ) => {
      const joined = new Type(batches.reduce((length, batch) => length + batch[name].length, 0));
      let at = 0;
      for (const batch of batches) {
        joined.set(batch[name], at);
        at += batch[name].length;
      }
      return joined;
    };
    const heads = column("heads", Int32Array);
    for (let at = HEAD.width; at < heads.length; at += HEAD.width) {
      for (let field = at + HEAD.moves; field <= at + HEAD.looks; field++) heads[field] += heads[field - HEAD.width];
    }
    return {
      heads,
      figures: column("figures", Float64Array),
      moves: column("moves", Int32Array),
      opened: column("opened", Int32Array),
      looks: column("looks", Float64Array),
    };
  }
}

import type { Construction } from "../../src/bridge/types.js";
import { type Method, methodName } from "../../src/shared/method.js";
import { type Cell, type Experiment, finished, summaryOf } from "../../src/views/lab/experiment/experiment.js";
import { mean } from "../../src/views/lab/experiment/statistics.js";

/** A method's means on one class. */
export interface Reading {
  name: string;
  gap: number;
  /** Evaluations, in thousands. */
  thousands: number;
}

/** Reads the means of one class of a finished experiment. */
export class Readings {
  constructor(
    private readonly experiment: Experiment,
    readonly className: string,
  ) {}

  of(method: Method): Reading {
    const cell = this.cell(method);
    const thousands = summaryOf(cell, "evaluations").mean / 1000;
    return { name: methodName(method), gap: summaryOf(cell, "gap").mean, thousands };
  }

  /** By rising gap or evaluations. */
  ranked(methods: Method[], by: "gap" | "thousands"): Reading[] {
    return methods.map((method) => this.of(method)).sort((a, b) => a[by] - b[by]);
  }

  /** The standard deviation of the items in a construction's bins, as in Table 3. */
  itemSpread(construct: Construction): number {
    const outcomes = finished(this.cell({ construct, search: "none" }));
    return mean(outcomes.map(({ shape }) => shape?.items.deviation ?? Number.NaN));
  }

  private cell(method: Method): Cell {
    const cell = this.experiment.cell(this.className, method);
    if (!cell) throw new Error(`${methodName(method)} was not run on ${this.className}.`);
    return cell;
  }
}

import { methodName } from "../../../shared/method.js";
import { type Experiment, summaryOf } from "./experiment.js";
import type { Comparison } from "./tables.js";

/** Results as rows for CSV. The headings are for programs, so they are the same in every language. */
export type Sheet = (string | number)[][];

export function comparisonSheet({ columns, rows }: Comparison): Sheet {
  return [
    ["row", "column", "runs", "mean", "sd", "paper", "difference", "differs"],
    ...rows.flatMap(({ name, entries }) =>
      entries.map(({ ours, paper, difference, differs }, column) => [
        name,
        columns[column],
        ...[ours.count, ours.mean, ours.deviation, paper, difference].map(figure),
        difference === undefined ? "" : String(differs),
      ]),
    ),
  ];
}

export function summarySheet({ cells }: Experiment): Sheet {
  const figures = ["bins", "gap", "evaluations"] as const;
  return [
    ["class", "gap_against", "method", "runs", ...figures.flatMap((name) => [`${name}_mean`, `${name}_sd`])],
    ...cells.map((cell) => {
      const summaries = figures.map((name) => summaryOf(cell, name));
      const numbers = summaries.flatMap(({ mean, deviation }) => [mean, deviation]).map(figure);
      return [cell.instances.name, cell.instances.reference, methodName(cell.method), summaries[0].count, ...numbers];
    }),
  ];
}

export function runSheet(experiment: Experiment): Sheet {
  const rows = experiment.cells.flatMap(({ instances: { name, source, reference }, method, outcomes }) =>
    outcomes.flatMap((outcome, index) => {
      if (!outcome) return [];
      const instance = "spec" in source ? "generated" : (source.instances[index].name ?? source.file);
      const { bins, gap, evaluations } = outcome;
      return [[name, instance, experiment.seedOf(index), methodName(method), bins, gap, reference, evaluations]];
    }),
  );
  return [["class", "instance", "seed", "method", "bins", "gap", "gap_against", "evaluations"], ...rows];
}

function figure(value: number | undefined): number | string {
  return value === undefined || Number.isNaN(value) ? "" : Number(value.toFixed(6));
}

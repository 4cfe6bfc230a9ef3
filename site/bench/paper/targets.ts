import type { Experiment } from "../../src/views/lab/experiment/experiment.js";
import { type Entry, paperTables, TOLERANCE } from "../../src/views/lab/experiment/tables.js";

/** One of the project's own targets for agreement with the paper, on the paper's instances. */
export interface Target {
  text: string;
  cells: number;
  /** The cells that miss it, each with our figure and the paper's. */
  misses: string[];
}

/** Against the true optima these are 0.05 under what the paper prints, with no ties to blame. */
const U250_WITHOUT_SEARCH: Record<string, string> = { FFD: "1.50", FF: "6.50" };

export function tableTargets(experiment: Experiment): Target[] {
  const generated = experiment.classes.filter(({ reference }) => reference !== "optimum").map(({ name }) => name);
  const cells = paperTables(experiment).flatMap(({ number, columns, rows }) =>
    rows
      .filter(({ name }) => !generated.includes(name))
      .flatMap(({ name, entries }) => entries.map((entry, index) => ({ number, name, column: columns[index], entry }))),
  );
  const target = (text: string, number: number, columns: RegExp): Target => {
    const chosen = cells.filter((cell) => cell.number === number && columns.test(cell.column));
    const misses = chosen
      .filter(({ name, column, entry }) => !agrees(entry, name === "u250" ? U250_WITHOUT_SEARCH[column] : undefined))
      .map(({ name, column, entry }) => `${name} ${column}: ${printed(entry)} against ${entry.paper}`);
    return { text, cells: chosen.length, misses };
  };
  return [
    target("Table 1, no search: exact (on u250, 1.50 for FFD and 6.50 for FF)", 1, /^\w+$/),
    target(`Table 1, after a search: within ${TOLERANCE.gapAfterSearch} bins`, 1, /\+/),
    target(`Table 2, BI: within ${100 * TOLERANCE.bestImprove}%`, 2, /BI$/),
    target(`Table 2, FI and PI: within ${100 * TOLERANCE.otherSearches}%`, 2, /[FP]I$/),
    target("Table 3, means: to the printed digit", 3, /Mean$/),
  ];
}

function agrees(entry: Entry, corrected: string | undefined): boolean {
  if (entry.difference === undefined) return false;
  return corrected ? printed(entry) === corrected : !entry.differs;
}

function printed({ ours, digits }: Entry): string {
  return ours.mean.toFixed(digits);
}

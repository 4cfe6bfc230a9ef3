import { type Method, methodName } from "../../../shared/method.js";
import { type Cell, type Experiment, finished, summaryOf } from "./experiment.js";
import { PLAIN_CLASS, TABLE_1_METHODS, TABLE_2_METHODS, TABLE_3_METHODS } from "./paper.js";
import { TABLE_1, TABLE_2, TABLE_3 } from "./published.js";
import { type Summary, standardError, summarize } from "./statistics.js";

/** How far from the paper's a figure on the same instances may lie. Searches break ties in ways the paper leaves open. */
export const TOLERANCE = { gapAfterSearch: 0.4, bestImprove: 0.05, otherSearches: 0.4 };

/** Two standard errors of the difference between two means that are equally uncertain. */
const SAMPLING_MARGIN = 2 * Math.SQRT2;
/** Absorbs binary rounding, so that a difference of exactly the tolerance is within it. */
const ROUNDING = 1e-9;

export const TABLE_3_COLUMNS = ["itemsMean", "itemsDeviation", "fillMean", "fillDeviation"] as const;

/** One of our figures beside the paper's. */
export interface Entry {
  ours: Summary;
  paper: number;
  /** The decimals that the paper prints. */
  digits: number;
  /** Ours less the paper's, at those decimals; absent until every instance has run. */
  difference?: number;
  /** The difference is more than ties and, on generated instances, sampling account for. */
  differs: boolean;
}

export interface Comparison {
  number: 1 | 2 | 3;
  /** Names of methods; in Table 3, TABLE_3_COLUMNS. */
  columns: readonly string[];
  rows: { name: string; entries: Entry[] }[];
}

export function paperTables(experiment: Experiment): Comparison[] {
  return [
    { number: 1, ...byClass(experiment, TABLE_1, TABLE_1_METHODS, compareGap) },
    { number: 2, ...byClass(experiment, TABLE_2, TABLE_2_METHODS, compareEvaluations) },
    { number: 3, columns: TABLE_3_COLUMNS, rows: TABLE_3_METHODS.map((method) => shapeRow(experiment, method)) },
  ];
}

/** Table 2 gives it as a percentage, since its figures span five orders of magnitude. */
export function differenceText({ difference, paper, digits }: Entry, table: Comparison["number"]): string {
  if (difference === undefined) return "";
  if (difference === 0) return "=";
  const size = Math.abs(difference);
  return (difference > 0 ? "+" : "−") + (table === 2 ? `${((100 * size) / paper).toFixed(1)}%` : size.toFixed(digits));
}

function byClass(
  experiment: Experiment,
  published: Record<string, number[]>,
  methods: Method[],
  entryOf: (cell: Cell, paper: number) => Entry,
): Omit<Comparison, "number"> {
  const classes = experiment.classes.filter(({ name }) => name in published);
  return {
    columns: methods.map(methodName),
    rows: classes.map(({ name }) => ({
      name,
      entries: methods.map((method, column) => entryOf(experiment.cell(name, method) as Cell, published[name][column])),
    })),
  };
}

function compareGap(cell: Cell, paper: number): Entry {
  const tolerance = cell.method.search === "none" ? 0 : TOLERANCE.gapAfterSearch;
  return compare(cell, summaryOf(cell, "gap"), paper, 2, tolerance);
}

function compareEvaluations(cell: Cell, paper: number): Entry {
  const thousands = summarize(finished(cell).map(({ evaluations }) => evaluations / 1000));
  const share = cell.method.search === "best" ? TOLERANCE.bestImprove : TOLERANCE.otherSearches;
  return compare(cell, thousands, paper, 1, share * paper);
}

function shapeRow(experiment: Experiment, method: Method): Comparison["rows"][number] {
  const cell = experiment.cell(PLAIN_CLASS, method) as Cell;
  const shapes = finished(cell).flatMap(({ shape }) => shape ?? []);
  const columns = [
    { digits: 3, values: shapes.map(({ items }) => items.mean) },
    { digits: 3, values: shapes.map(({ items }) => items.deviation) },
    { digits: 2, values: shapes.map(({ fill }) => fill.mean) },
    { digits: 3, values: shapes.map(({ fill }) => fill.deviation) },
  ];
  const paper = TABLE_3[method.construct];
  return {
    name: methodName(method),
    entries: columns.map(({ digits, values }, column) => compare(cell, summarize(values), paper[column], digits, 0)),
  };
}

function compare({ instances }: Cell, ours: Summary, paper: number, digits: number, tolerance: number): Entry {
  if (ours.count < instances.count) return { ours, paper, digits, differs: false };
  const difference = Number((Number(ours.mean.toFixed(digits)) - paper).toFixed(digits));
  const sampling = instances.reference === "optimum" ? 0 : SAMPLING_MARGIN * standardError(ours);
  return { ours, paper, digits, difference, differs: Math.abs(difference) > tolerance + sampling + ROUNDING };
}

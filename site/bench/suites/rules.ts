import { parseArgs } from "node:util";
import type { Solver } from "../../src/bridge/solver.js";
import { dearer, sum } from "../check.js";
import { cutList } from "../cut-list.js";
import { runPeer, verifyHighsModel } from "../peers/run.js";
import {
  count,
  duration,
  percent,
  positive,
  printMachine,
  printTable,
  printTargets,
  progress,
  reportFaults,
} from "../report.js";
import { FULL_TIME, solveChecked, withSolver } from "../runner.js";

export const summary =
  "the constrained class and 100 priced cut lists [--lists a-b] [--time ms] [--no-peer] [--jobs 2]";

const TARGET = { constrained: 20, proved: 18, lists: 100, gap: 0.005 };

type Run = Awaited<ReturnType<typeof solveChecked>> & { seed: number };

const range = (first: number, last: number) => Array.from({ length: last - first + 1 }, (_, at) => first + at);
const gapOf = ({ cost, lowerBound }: Run) => cost / lowerBound - 1;
const meanGap = (runs: Run[]) => sum(runs.map(gapOf)) / runs.length;

async function solveAll(solver: Solver, lists: number[], timeLimit: number) {
  const [constrained, cuts]: Run[][] = [[], []];
  for (const seed of range(1, TARGET.constrained)) {
    const name = `constrained ${seed}`;
    progress(name);
    const instance = { ...(await solver.generate({ kind: "constrained", n: 1000, seed })), name };
    constrained.push({ seed, ...(await solveChecked(solver, instance, { timeLimit })) });
  }
  for (const seed of lists) {
    progress(`cut list ${seed}`);
    cuts.push({ seed, ...(await solveChecked(solver, cutList(seed), { timeLimit })) });
  }
  return { constrained, cuts };
}

function summarise(name: string, runs: Run[]) {
  const times = runs.map((run) => run.ms);
  return [
    name,
    runs.length,
    count(runs, (run) => run.proved),
    count(runs, (run) => run.wrong),
    ...[meanGap(runs), Math.max(...runs.map(gapOf))].map(percent),
    ...[sum(times) / runs.length, Math.max(...times)].map(duration),
  ];
}

/** Prints the comparison, and returns on how many lists binsight is dearer. */
async function compareWithHighs(cuts: Run[], timeLimit: number, jobs: number): Promise<number> {
  const pairs: { own: Run; cost: number; proved: boolean }[] = [];
  const waiting = cuts.values();
  const work = async () => {
    for (const own of waiting) {
      progress(`highs on cut list ${own.seed}`);
      const { cost, proved } = await runPeer({ peer: "highs", instance: cutList(own.seed), timeLimit });
      if (cost === undefined) continue;
      if (dearer(own.lowerBound, cost)) reportFaults(`cut list ${own.seed}`, [`highs beats the bound with ${cost}`]);
      if (proved && dearer(cost, own.cost)) reportFaults(`highs on cut list ${own.seed}`, ["the proof is false"]);
      pairs.push({ own, cost, proved });
    }
  };
  await Promise.all(range(1, jobs).map(work));
  const lost = pairs.filter(({ own, cost }) => dearer(own.cost, cost));
  const won = count(pairs, ({ own, cost }) => dearer(cost, own.cost));
  printTable(
    [`Against highs (${jobs} at a time)`, "Lists"],
    [
      ["binsight is cheaper", won],
      ["The same cost", pairs.length - won - lost.length],
      ["binsight is dearer", lost.length],
      ["highs gave no packing", cuts.length - pairs.length],
      ["highs proved its packing optimal", count(pairs, ({ proved }) => proved)],
    ],
  );
  if (lost.length > 0) {
    printTable(
      ["Dearer on list", "binsight", "Bound", "highs"],
      lost.map(({ own, cost }) => [own.seed, own.cost, own.lowerBound, cost]),
    );
  }
  return lost.length;
}

export async function run(args: string[]): Promise<void> {
  const { values } = parseArgs({
    args,
    options: {
      lists: { type: "string", default: `1-${TARGET.lists}` },
      time: { type: "string", default: String(FULL_TIME) },
      "no-peer": { type: "boolean", default: false },
      jobs: { type: "string", default: "1" },
    },
  });
  const [first, last = first] = values.lists.split("-").map((end) => positive(end, "lists"));
  if (last < first) throw new Error("--lists takes a rising range, such as 1-20.");
  const [timeLimit, jobs] = [positive(values.time, "time"), positive(values.jobs, "jobs")];
  printMachine();
  console.log(`One thread, ${duration(timeLimit)} an instance.\n`);
  if (!values["no-peer"]) await verifyHighsModel();
  const { constrained, cuts } = await withSolver((solver) => solveAll(solver, range(first, last), timeLimit));
  printTable(
    ["Set", "Instances", "Proved", "Wrong", "Mean gap", "Worst gap", "Mean time", "Worst time"],
    [summarise("Constrained, 1,000 items", constrained), summarise(`Cut lists ${first} to ${last}`, cuts)],
  );
  const lost = values["no-peer"] ? undefined : await compareWithHighs(cuts, timeLimit, jobs);

  const [proved, gap] = [count(constrained, (run) => run.proved), meanGap(cuts)];
  const fullTime = timeLimit === FULL_TIME;
  const full = fullTime && first === 1 && last === TARGET.lists;
  printTargets([
    [`Constrained: at least ${TARGET.proved} proved`, proved, fullTime ? proved >= TARGET.proved : undefined],
    [`Cut lists: mean gap at most ${100 * TARGET.gap}%`, percent(gap), full ? gap <= TARGET.gap : undefined],
    ["Cut lists: dearer than highs on none", lost ?? "not run", full && lost !== undefined ? lost === 0 : undefined],
  ]);
}

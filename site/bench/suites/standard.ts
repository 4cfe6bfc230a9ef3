import { parseArgs } from "node:util";
import { sum } from "../check.js";
import { count, duration, megabytes, positive, printMachine, printTable, printTargets, progress } from "../report.js";
import { FULL_TIME, solveChecked, withSolver } from "../runner.js";
import { type Entry, readClasses, readInstance } from "../standard-set.js";

export const summary = "the 1,615 standard instances [--classes a,b] [--seeds 1,2,3] [--time ms]";

const TARGET = { instances: 1615, found: 1612, proved: 1605, bytes: 512e6 };
const SLOWEST_SHOWN = 8;

type Run = Awaited<ReturnType<typeof solveClass>>[number];

/** Each class gets a new module, because a module's memory never shrinks. */
function solveClass(entries: Entry[], seed: number, timeLimit: number) {
  return withSolver(async (solver, pool) => {
    const runs = [];
    for (const entry of entries) {
      const instance = await readInstance(entry);
      progress(`seed ${seed}, ${entry.className} ${runs.length + 1}/${entries.length}: ${instance.name}`);
      const outcome = await solveChecked(solver, instance, { seed, timeLimit }, entry.optimum);
      runs.push({ ...entry, ...outcome, seed, bytes: pool.peakMemoryBytes });
    }
    return runs;
  });
}

const totals = (runs: Run[]) => ({
  found: count(runs, (run) => run.found),
  proved: count(runs, (run) => run.proved),
  wrong: count(runs, (run) => run.wrong),
  ms: sum(runs.map((run) => run.ms)),
  worst: Math.max(...runs.map((run) => run.ms)),
  bytes: Math.max(...runs.map((run) => run.bytes)),
});

function printClasses(groups: [string, Run[]][], seeds: number[]): void {
  const ofSeed = (runs: Run[], seed: number) => runs.filter((run) => run.seed === seed);
  printTable(
    ["Class", "Seed", "Instances", "Found", "Proved", "Wrong", "Total time", "Mean", "Worst", "Peak memory"],
    groups.flatMap(([name, all]) =>
      seeds.map((seed) => {
        const runs = ofSeed(all, seed);
        const { found, proved, wrong, ms, worst, bytes } = totals(runs);
        const times = [ms, ms / runs.length, worst].map(duration);
        return [name, seed, runs.length, found, proved, wrong, ...times, megabytes(bytes)];
      }),
    ),
  );
  if (seeds.length === 1) return;
  printTable(
    [`Spread over seeds ${seeds.join(", ")}`, "Found", "Proved", "Total time"],
    groups.map(([name, runs]) => {
      const spread = (key: "found" | "proved" | "ms", show: (value: number) => string = String) => {
        const values = seeds.map((seed) => totals(ofSeed(runs, seed))[key]);
        return `${show(Math.min(...values))} to ${show(Math.max(...values))}`;
      };
      return [name, spread("found"), spread("proved"), spread("ms", duration)];
    }),
  );
}

function printRuns(title: string, runs: Run[]): void {
  if (runs.length === 0) console.log(`${title}: none.\n`);
  else {
    printTable(
      [title, "Seed", "Bins", "Bound", "Optimum", "Time"],
      runs.map((run) => [run.file, run.seed, run.cost, run.lowerBound, run.optimum, duration(run.ms)]),
    );
  }
}

export async function run(args: string[]): Promise<void> {
  const { values } = parseArgs({
    args,
    options: {
      classes: { type: "string" },
      seeds: { type: "string", default: "1" },
      time: { type: "string", default: String(FULL_TIME) },
    },
  });
  const seeds = [...new Set(values.seeds.split(",").map((seed) => positive(seed, "seeds")))];
  const timeLimit = positive(values.time, "time");
  const classes = await readClasses();
  const chosen = [...new Set(values.classes?.split(",") ?? classes.keys())].map((name) => {
    const entries = classes.get(name);
    if (!entries) throw new Error(`No class "${name}"; there are ${[...classes.keys()].join(", ")}.`);
    return { name, entries };
  });
  printMachine();
  console.log(`One thread, ${duration(timeLimit)} an instance.\n`);
  const groups: [string, Run[]][] = [];
  for (const { name, entries } of chosen) {
    const runs: Run[] = [];
    for (const seed of seeds) runs.push(...(await solveClass(entries, seed, timeLimit)));
    groups.push([name, runs]);
  }
  const all = groups.flatMap(([, runs]) => runs);
  printClasses(groups.length > 1 ? [...groups, ["All", all]] : groups, seeds);
  printRuns(
    "Still open",
    all.filter((run) => !run.proved),
  );
  printRuns(
    "Slowest proved",
    all
      .filter((run) => run.proved)
      .sort((a, b) => b.ms - a.ms)
      .slice(0, SLOWEST_SHOWN),
  );

  const full = all.length === TARGET.instances * seeds.length && timeLimit === FULL_TIME;
  const least = (key: "found" | "proved") =>
    Math.min(...seeds.map((seed) => count(all, (run) => run.seed === seed && run[key])));
  const [found, proved, { wrong, bytes }] = [least("found"), least("proved"), totals(all)];
  printTargets([
    [`Optimum found on at least ${TARGET.found}, with each seed`, found, full ? found >= TARGET.found : undefined],
    [`Optimum proved on at least ${TARGET.proved}, with each seed`, proved, full ? proved >= TARGET.proved : undefined],
    ["No wrong packing, bound or proof", wrong, wrong === 0],
    [`Memory under ${megabytes(TARGET.bytes)}`, megabytes(bytes), bytes < TARGET.bytes],
  ]);
}

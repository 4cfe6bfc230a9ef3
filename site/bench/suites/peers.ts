import { parseArgs } from "node:util";
import { sum } from "../check.js";
import { runPeer, verifyHighsModel } from "../peers/run.js";
import {
  count,
  duration,
  positive,
  printMachine,
  printTable,
  printTargets,
  progress,
  reportFaults,
} from "../report.js";
import { FULL_TIME, solveChecked, withSolver } from "../runner.js";
import { readClasses, readInstance } from "../standard-set.js";

export const summary = "24 standard instances against npm highs and bin-packer [--time ms] [--first N]";

const PEERS = ["highs", "bin-packer"] as const;
const SOLVERS = ["binsight", ...PEERS];
const TARGET_RATIO = 10;

type Outcome = Awaited<ReturnType<typeof runPeer>>;

const middlesOfThirds = <T>(all: T[]) => [1, 3, 5].map((sixths) => all[Math.floor((all.length * sixths) / 6)]);
const describe = ({ cost, proved, ms }: Outcome) => `${cost ?? "none"}${proved ? " proved" : ""}, ${duration(ms)}`;

export async function run(args: string[]): Promise<void> {
  const { values } = parseArgs({
    args,
    options: { time: { type: "string", default: String(FULL_TIME) }, first: { type: "string" } },
  });
  const timeLimit = positive(values.time, "time");
  const sample = [...(await readClasses()).values()].flatMap(middlesOfThirds);
  const entries = sample.slice(0, values.first === undefined ? undefined : positive(values.first, "first"));
  printMachine();
  console.log("The sample is the middle instance of each third of each class, in the order of optima.csv.");
  console.log(`One thread, ${duration(timeLimit)} each, model building included; an unfinished run counts as that.\n`);
  await verifyHighsModel();

  const rows: { name: string; optimum: number; outcomes: Outcome[] }[] = [];
  await withSolver(async (solver) => {
    for (const entry of entries) {
      const [instance, { file: name, optimum }] = [await readInstance(entry), entry];
      progress(`${rows.length + 1}/${entries.length}: ${name}`);
      const outcomes: Outcome[] = [await solveChecked(solver, instance, { timeLimit }, optimum)];
      for (const peer of PEERS) {
        const outcome = await runPeer({ peer, instance, timeLimit });
        const falseProof = outcome.proved && outcome.cost !== optimum;
        if (falseProof) reportFaults(`${peer} on ${name}`, [`it calls ${outcome.cost} optimal, not ${optimum}`]);
        outcomes.push(falseProof ? { ...outcome, proved: false, wrong: true } : outcome);
      }
      rows.push({ name, optimum, outcomes });
    }
  });

  printTable(
    ["Instance", "Optimum", ...SOLVERS],
    rows.map(({ name, optimum, outcomes }) => [name, optimum, ...outcomes.map(describe)]),
  );
  const totals = SOLVERS.map((_, at) => sum(rows.map(({ outcomes }) => outcomes[at].ms)));
  printTable(
    ["Solver", "Optimum found", "Proved", "Wrong", "Total time"],
    SOLVERS.map((name, at) => [
      name,
      count(rows, ({ outcomes, optimum }) => outcomes[at].cost === optimum),
      count(rows, ({ outcomes }) => outcomes[at].proved),
      count(rows, ({ outcomes }) => outcomes[at].wrong),
      duration(totals[at]),
    ]),
  );
  const full = timeLimit === FULL_TIME && entries.length === sample.length;
  printTargets(
    PEERS.map((peer, at) => {
      const ratio = totals[at + 1] / totals[0];
      return [`Under a tenth of the time of ${peer}`, `1/${ratio.toFixed(1)}`, full ? ratio > TARGET_RATIO : undefined];
    }),
  );
}

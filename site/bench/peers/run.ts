import { fileURLToPath } from "node:url";
import { Worker } from "node:worker_threads";
import { buildSync } from "esbuild";
import type { Instance } from "../../src/bridge/types.js";
import { checkPacking, type Packing } from "../check.js";
import { progress, reportFaults } from "../report.js";

export interface Job {
  peer: "highs" | "bin-packer";
  instance: Instance;
  timeLimit: number;
}

export interface Answer {
  packing?: Packing;
  proved: boolean;
  /** Why the peer crashed. */
  failure?: string;
}

/** HiGHS looks at its clock only now and then, so it gets this long to hand over its best packing. */
const GRACE_MS = 2000;

/** The worker is bundled, so that its thread needs no TypeScript loader. */
const ENTRY = new URL("./worker.ts", import.meta.url);
const [bundle] = buildSync({
  entryPoints: [fileURLToPath(ENTRY)],
  bundle: true,
  write: false,
  platform: "node",
  format: "esm",
  define: { "import.meta.url": JSON.stringify(ENTRY.href) },
}).outputFiles;
const SCRIPT = new URL(`data:text/javascript,${encodeURIComponent(bundle.text)}`);

async function ask(job: Job): Promise<Answer & { ms: number }> {
  const worker = new Worker(SCRIPT, { execArgv: [], workerData: { job } });
  let [start, timer]: [number?, NodeJS.Timeout?] = [];
  try {
    return await new Promise((resolve, reject) => {
      const giveUp = (failure?: string) => resolve({ proved: false, ms: job.timeLimit, failure });
      worker.on("error", (error) => (start === undefined ? reject(error) : giveUp(error.message)));
      worker.on("message", (message: "warm" | Answer) => {
        if (message === "warm") {
          start = performance.now();
          timer = setTimeout(giveUp, job.timeLimit + GRACE_MS);
        } else resolve({ ...message, ms: Math.min(job.timeLimit, performance.now() - (start ?? 0)) });
      });
    });
  } finally {
    clearTimeout(timer);
    await worker.terminate();
  }
}

/** Times a peer from warm, model building included. `cost` is undefined where it gave no valid packing. */
export async function runPeer(job: Job) {
  const { packing, proved, ms, failure } = await ask(job);
  const name = `${job.peer} on ${job.instance.name}`;
  if (failure) console.error(`${name} failed: ${failure}`);
  const checked = packing && checkPacking(job.instance, packing);
  const wrong = reportFaults(name, checked?.faults ?? []);
  return { cost: wrong ? undefined : checked?.cost, proved: proved && !wrong, wrong, ms };
}

const PRICED = [
  { capacity: 10, cost: 10 },
  { capacity: 6, cost: 7 },
];
const KNOWN_OPTIMA: [Instance, number][] = [
  [{ name: "a case that FFD misses", capacity: 10, items: [5, 4, 4, 3, 2, 2] }, 2],
  [{ name: "a kerf that just fits", capacity: 11, kerf: 1, items: [{ size: 3, count: 6 }] }, 2],
  [{ name: "a kerf that does not fit", capacity: 10, kerf: 1, items: [{ size: 3, count: 6 }] }, 3],
  [{ name: "two stock lengths", binTypes: PRICED, items: [{ size: 5, count: 3 }] }, 17],
  [{ name: "two stock lengths and a kerf", binTypes: PRICED, kerf: 1, items: [{ size: 5, count: 3 }, 4] }, 24],
];

/** A comparison with a broken model would mean nothing. */
export async function verifyHighsModel(): Promise<void> {
  for (const [instance, optimum] of KNOWN_OPTIMA) {
    progress(`checking the highs model on ${instance.name}`);
    const { cost, proved } = await runPeer({ peer: "highs", instance, timeLimit: 10_000 });
    if (cost !== optimum || !proved) throw new Error(`Arc flow gives ${cost}, not ${optimum}, on ${instance.name}.`);
  }
}

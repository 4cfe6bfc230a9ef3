import type { Thread } from "./protocol.js";
import { once, started } from "./spawn.js";

/** Imports one of Node's own modules by a name that no bundler follows. */
function builtin<Module>(name: string): Promise<Module> {
  const specifier = ["node", name].join(":");
  return import(/* @vite-ignore */ /* webpackIgnore: true */ specifier);
}

async function readBuiltFile(name: string): Promise<Buffer> {
  const { readFile } = await builtin<typeof import("node:fs/promises")>("fs/promises");
  const here = import.meta.url;
  // Tests and benchmarks load this module from its source, too.
  const folder = here.endsWith(".ts") ? "../../../dist/" : "./";
  return readFile(new URL(folder + name, here));
}

const load = once(async () => {
  const [wasm, script] = await Promise.all(["binsight.wasm", "binsight-worker.js"].map(readBuiltFile));
  return { module: await WebAssembly.compile(new Uint8Array(wasm)), script: script.toString() };
});

const PRELUDE = 'globalThis.binsightPort = require("node:worker_threads").parentPort;\n';

export async function spawnInNode(): Promise<Thread> {
  const { Worker } = await builtin<typeof import("node:worker_threads")>("worker_threads");
  const { module, script } = await load();
  // The parent's flags, such as --input-type, are not meant for this script.
  const worker = new Worker(PRELUDE + script, { eval: true, execArgv: [] });
  const thread: Thread = {
    post: (message) => worker.postMessage(message),
    onMessage: () => {},
    keepAlive: (busy) => (busy ? worker.ref() : worker.unref()),
    terminate: () => void worker.terminate(),
  };
  worker.on("message", (message) => thread.onMessage(message));
  worker.on("error", (error) => thread.onMessage({ crash: error.message }));
  worker.on("exit", () => thread.onMessage({ crash: "the worker exited" }));
  return started(thread, module);
}

// The entry point of the offline file, which carries the solver inside itself.
import { useAssets } from "../bridge/assets.js";
import { inlined } from "./inlined.js";
import { start } from "./start.js";

/** From the build: the text of binsight-worker.js. */
declare const WORKER_SOURCE: string;

useAssets({ worker: WORKER_SOURCE, wasm: () => inlined("solver").arrayBuffer() });
start();

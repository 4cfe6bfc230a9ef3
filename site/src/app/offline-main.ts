// The entry point of the offline file, which carries the solver inside itself.
import { useAssets } from "../bridge/assets.js";
import { fromBase64 } from "./base64.js";
import { start } from "./start.js";

/** From the build: the text of binsight-worker.js. */
declare const WORKER_SOURCE: string;

useAssets({
  worker: WORKER_SOURCE,
  wasm() {
    const packed = new Blob([fromBase64(document.getElementById("solver")?.textContent ?? "")]);
    return new Response(packed.stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
  },
});
start();

import { inlinedAssets } from "./assets.js";
import type { Thread } from "./protocol.js";
import { once, started } from "./spawn.js";

const compile = once(async () => {
  const inlined = inlinedAssets();
  if (inlined) return WebAssembly.compile(await inlined.wasm());
  const response = await fetch(new URL("./binsight.wasm", import.meta.url));
  if (!response.ok) throw new Error(`${response.url} answered ${response.status}`);
  return WebAssembly.compile(await response.arrayBuffer());
});

export async function spawnInBrowser(): Promise<Thread> {
  const module = await compile();
  const inlined = inlinedAssets();
  const worker = new Worker(
    inlined
      ? URL.createObjectURL(new Blob([inlined.worker], { type: "text/javascript" }))
      : new URL("./binsight-worker.js", import.meta.url),
  );
  const thread: Thread = {
    post: (message) => worker.postMessage(message),
    onMessage: () => {},
    keepAlive: () => {},
    terminate: () => worker.terminate(),
  };
  worker.onmessage = ({ data }) => thread.onMessage(data);
  worker.onerror = (event) => thread.onMessage({ crash: event.message ?? "the worker could not start" });
  return started(thread, module);
}

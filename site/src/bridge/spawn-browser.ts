import { inlinedAssets } from "./assets.js";
import { defineError } from "./error.js";
import type { Thread } from "./protocol.js";
import { once, started } from "./spawn.js";

const noWebAssembly = defineError(
  "load-failed",
  "no-webassembly",
  "The solver needs WebAssembly and workers, which this browser lacks or has switched off.",
);
const wasmRefused = defineError(
  "load-failed",
  "wasm-refused",
  "This page does not allow WebAssembly. Its content security policy needs 'wasm-unsafe-eval' in script-src.",
);
const workerRefused = defineError(
  "load-failed",
  "worker-refused",
  "This page does not allow the solver's worker. Its content security policy needs {source} in worker-src.",
);
const fileUnreachable = defineError(
  "load-failed",
  "file-unreachable",
  "Cannot fetch {url}. The network may be down, connect-src may forbid it, or another origin may lack Access-Control-Allow-Origin.",
);
const fileMissing = defineError(
  "load-failed",
  "file-missing",
  "Cannot fetch {url}: the server answered {status}. The file belongs beside binsight's script.",
);
const notTheModule = defineError(
  "load-failed",
  "not-the-module",
  "{url} is not the solver's module. The server may have sent a page in its place, or only a part of it.",
);

const EMPTY_MODULE = Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0);

// Bundlers look for exactly this form, and then carry the two files along.
const wasmUrl = () => versioned(new URL("./binsight.wasm", import.meta.url));
const workerUrl = () => versioned(new URL("./binsight-worker.js", import.meta.url));

/** Passes this script's query, such as ?v=2, on to a file that belongs with it, so that caches never mix versions. */
function versioned(url: URL): URL {
  url.search ||= new URL(import.meta.url).search;
  return url;
}

async function download(url: URL): Promise<Response> {
  const response = await fetch(url).catch(() => {
    throw fileUnreachable({ url: url.href });
  });
  if (!response.ok) throw fileMissing({ url: url.href, status: response.status });
  return response;
}

const compile = once(async () => {
  if (typeof WebAssembly === "undefined" || typeof Worker === "undefined") throw noWebAssembly();
  // Only a policy can make this fail, and it saves a download that could not be used.
  await WebAssembly.compile(EMPTY_MODULE).catch(() => {
    throw wasmRefused();
  });
  const inlined = inlinedAssets();
  if (inlined) return WebAssembly.compile(await inlined.wasm());

  const url = wasmUrl();
  const response = await download(url);
  try {
    // Compiling while downloading needs the right type, which many hosts do not send.
    if (response.headers.get("content-type") === "application/wasm")
      return await WebAssembly.compileStreaming(response);
    return await WebAssembly.compile(await response.arrayBuffer());
  } catch (error) {
    throw (error instanceof WebAssembly.CompileError ? notTheModule : fileUnreachable)({ url: url.href });
  }
});

const workerAsBlob = once(async () => {
  const script = inlinedAssets()?.worker ?? (await (await download(workerUrl())).text());
  return URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
});

interface ScriptPolicy {
  createScriptURL(url: string): string;
}

/** A page that enforces Trusted Types takes a worker's address only from a policy. */
const scriptPolicy = once(async (): Promise<ScriptPolicy> => {
  const rules: ScriptPolicy = { createScriptURL: (url) => url };
  const { trustedTypes } = globalThis as { trustedTypes?: { createPolicy(name: string, rules: object): ScriptPolicy } };
  try {
    return trustedTypes?.createPolicy("binsight", rules) ?? rules;
  } catch {
    return rules;
  }
});

/** Resolves with nothing if the browser will not run a worker from this address. */
async function startFrom(url: string, module: WebAssembly.Module): Promise<Thread | undefined> {
  let worker: Worker;
  try {
    worker = new Worker((await scriptPolicy()).createScriptURL(url));
  } catch {
    return undefined;
  }
  const thread: Thread = {
    post: (message) => worker.postMessage(message),
    onMessage: () => {},
    keepAlive: () => {},
    terminate: () => worker.terminate(),
  };
  let refused = false;
  worker.onmessage = ({ data }) => thread.onMessage(data);
  worker.onerror = (event) => {
    event.preventDefault();
    // An error within the script has a message; a script that never ran has none.
    refused = !event.message;
    thread.onMessage({ crash: event.message || "the worker could not start" });
  };
  return started(thread, module).catch((error) => (refused ? undefined : Promise.reject(error)));
}

/**
 * Starts a worker from its file where it can, as a strict policy allows nothing else. A file on another origin, in a
 * sandbox or with the wrong type cannot start one, but a Blob of its text can.
 */
export async function spawnInBrowser(): Promise<Thread> {
  const module = await compile();
  const fromFile = !inlinedAssets() && workerUrl().origin === globalThis.origin;
  const thread =
    (fromFile && (await startFrom(workerUrl().href, module).catch(() => undefined))) ||
    (await startFrom(await workerAsBlob(), module));
  if (!thread) throw workerRefused({ source: fromFile ? "'self'" : "blob:" });
  return thread;
}

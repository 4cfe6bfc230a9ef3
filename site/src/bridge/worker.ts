// The solver's thread, in a browser or in Node. It hosts the Go module; wasm/main.go is the other side.
import "go-wasm-exec";
import type { FromWorker, JobEnd, JobEvent, Operation, ToWorker } from "./protocol.js";

interface Host {
  post(event: JobEvent): void;
  finish(end: JobEnd): void;
  ask(items: Int32Array, callback: (answer: boolean | null) => void): void;
  pause(callback: (nothing: null) => void): void;
}

type Start = (operation: Operation, request: unknown, host: Host, stopped: boolean) => () => void;

interface Scope {
  Go: new () => {
    env: Record<string, string>;
    importObject: WebAssembly.Imports;
    run(instance: WebAssembly.Instance): Promise<void>;
  };
  binsightReady(start: Start): void;
  /** In Node, the parent's port. */
  binsightPort?: MessagePort;
  setImmediate?: (callback: () => void) => void;
}

const scope = globalThis as unknown as Scope;
const port = scope.binsightPort ?? (globalThis as unknown as MessagePort);
const jobs = new Map<number, { stop?: () => void; answer?: (answer: boolean | null) => void }>();
let start: Start;
let memory: WebAssembly.Memory;

const send = (message: FromWorker): void => port.postMessage(message);

/** Runs a callback once waiting messages have been heard. A timer would be slower, and throttled in a hidden tab. */
const afterMessages = scope.setImmediate ?? viaChannel();

function viaChannel(): (callback: () => void) => void {
  const waiting: (() => void)[] = [];
  const channel = new MessageChannel();
  channel.port1.onmessage = () => waiting.shift()?.();
  return (callback) => {
    waiting.push(callback);
    channel.port2.postMessage(null);
  };
}

async function load(module: WebAssembly.Module | ArrayBuffer): Promise<void> {
  const go = new scope.Go();
  // Collections are slow on one thread, so let the heap grow, up to a ceiling that leaves a tab alive.
  go.env = { GOGC: "400", GOMEMLIMIT: "320MiB" };
  const compiled = module instanceof WebAssembly.Module ? module : await WebAssembly.compile(module);
  const instance = await WebAssembly.instantiate(compiled, go.importObject);
  memory = instance.exports.mem as WebAssembly.Memory;
  scope.binsightReady = (given) => {
    start = given;
    send({ ready: true });
  };
  await go.run(instance);
  throw new Error("the solver exited, perhaps for want of memory");
}

function run(id: number, operation: Operation, request: unknown, stopped: boolean): void {
  const job: NonNullable<ReturnType<typeof jobs.get>> = {};
  jobs.set(id, job);
  const host: Host = {
    post: (event) => send({ id, ...event }),
    finish(end) {
      jobs.delete(id);
      send({ id, memoryBytes: memory.buffer.byteLength, ...end });
    },
    ask(items, callback) {
      job.answer = callback;
      send({ id, ask: items });
    },
    pause: (callback) => afterMessages(() => callback(null)),
  };
  job.stop = start(operation, request, host, stopped);
}

port.addEventListener("message", ({ data }: MessageEvent<ToWorker>) => {
  if ("module" in data) load(data.module).catch((error) => send({ crash: String(error?.message ?? error) }));
  else if ("operation" in data) run(data.id, data.operation, data.request, data.stopped);
  else if ("stop" in data) jobs.get(data.id)?.stop?.();
  else jobs.get(data.id)?.answer?.(data.answer);
});

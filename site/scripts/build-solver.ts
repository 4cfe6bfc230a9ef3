import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { bundle } from "./bundle.js";

/** Builds the Go module and the worker that runs it. */
export async function buildSolver(): Promise<void> {
  execFileSync("go", ["build", "-trimpath", "-ldflags=-s -w", "-o", "dist/binsight.wasm", "./wasm"], {
    env: { ...process.env, GOOS: "js", GOARCH: "wasm" },
    stdio: "inherit",
  });
  const goRoot = execFileSync("go", ["env", "GOROOT"], { encoding: "utf8" }).trim();
  await bundle({
    entryPoints: ["site/src/bridge/worker.ts"],
    outfile: "dist/binsight-worker.js",
    format: "iife",
    // The runtime support must come from the toolchain that compiled the module.
    alias: { "go-wasm-exec": join(goRoot, "lib/wasm/wasm_exec.js") },
  });
}

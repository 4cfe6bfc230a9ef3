import { readFileSync } from "node:fs";
import type { Plugin } from "esbuild";
import { buildTypes } from "./build-types.js";
import { bundle } from "./bundle.js";

/** Leaves the workbook reader in a file of its own, which is fetched only when a workbook is read. */
const separateWorkbookReader: Plugin = {
  name: "separate-workbook-reader",
  setup(builder) {
    builder.onResolve({ filter: /\/workbook\.js$/ }, ({ kind }) =>
      kind === "dynamic-import" ? { path: "./binsight-workbook.js", external: true } : undefined,
    );
  },
};

/** Lit notes its version on the global object. The player sets no global, so its Lit gets a stand-in. */
const guestLit: Plugin = {
  name: "guest-lit",
  setup(builder) {
    builder.onLoad({ filter: /[\\/]lit-html\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace(
        "globalThis",
        "{document:globalThis.document,trustedTypes:globalThis.trustedTypes}",
      ),
    }));
  },
};

/** Builds the two public modules, the workbook reader that they share, and their type declarations. */
export async function buildLibrary(): Promise<void> {
  await bundle({
    entryPoints: { binsight: "site/src/bridge/index.ts" },
    outdir: "dist",
    plugins: [separateWorkbookReader],
  });
  await bundle({
    entryPoints: { "binsight-player": "site/src/player/index.ts" },
    outdir: "dist",
    // Lit's build for Node also runs in browsers, and can be imported where there is no document.
    alias: { "lit/html.js": "./node_modules/lit-html/node/lit-html.js" },
    plugins: [separateWorkbookReader, guestLit],
  });
  buildTypes();
}

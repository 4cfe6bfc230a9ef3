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

/**
 * As it loads, Lit notes its version on the global object and asks the document for a tree walker. The player sets
 * no global and must load on a server, so its Lit gets stand-ins for both.
 */
const guestLit: Plugin = {
  name: "guest-lit",
  setup(builder) {
    builder.onLoad({ filter: /[\\/]lit-html\.js$/ }, ({ path }) => ({
      contents: `const document = globalThis.document ?? { createTreeWalker() {} };
        ${readFileSync(path, "utf8").replace("globalThis", "{ trustedTypes: globalThis.trustedTypes }")}`,
    }));
  },
};

/** Builds the two public modules, the workbook reader that they share, and their type declarations. */
export async function buildLibrary(): Promise<void> {
  await bundle({
    entryPoints: {
      binsight: "site/src/bridge/index.ts",
      "binsight-player": "site/src/player/index.ts",
      "binsight-workbook": "site/src/bridge/read/workbook.ts",
    },
    outdir: "dist",
    plugins: [separateWorkbookReader, guestLit],
  });
  buildTypes();
}

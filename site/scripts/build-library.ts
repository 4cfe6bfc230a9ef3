import { bundle } from "./bundle.js";

/** Builds the two public modules. */
export async function buildLibrary(): Promise<void> {
  await bundle({
    entryPoints: { binsight: "site/src/bridge/index.ts", "binsight-player": "site/src/player/index.ts" },
    outdir: "dist",
  });
}

import { copyFileSync } from "node:fs";
import { bundle } from "./bundle.js";

/** Builds the full page. */
export async function buildPage(): Promise<void> {
  await bundle({ entryPoints: { app: "site/src/app/main.ts" }, outdir: "dist" });
  copyFileSync("index.html", "dist/index.html");
  copyFileSync("site/src/app/icon.svg", "dist/icon.svg");
}

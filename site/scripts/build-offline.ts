import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { bundle } from "./bundle.js";

/** The page with every file that it names, and the solver, written into it. */
export async function offlinePage(page: string, folder: string): Promise<string> {
  const read = (name: string) => readFileSync(join(folder, name));
  const app = await script("offline-main", { WORKER_SOURCE: JSON.stringify(read("binsight-worker.js").toString()) });
  const scripts = [
    packed("app", app),
    packed("solver", read("binsight.wasm")),
    `<script type="module">${await script("offline-loader")}</script>`,
  ];
  const replacements = [
    ['href="icon.svg"', `href="data:image/svg+xml;base64,${read("icon.svg").toString("base64")}"`],
    ['<link rel="stylesheet" href="app.css" />', `<style>${read("app.css")}</style>`],
    ['<script type="module" src="app.js"></script>', scripts.join("\n")],
  ];
  return replacements.reduce((text, [before, after]) => {
    if (!text.includes(before)) throw new Error(`index.html no longer has ${before}`);
    return text.replace(before, () => after);
  }, page);
}

async function script(name: string, define: Record<string, string> = {}): Promise<string> {
  const entryPoints = [`site/src/app/${name}.ts`];
  const { outputFiles = [] } = await bundle({ entryPoints, outdir: "dist", write: false, define });
  return outputFiles.filter(({ path }) => path.endsWith(".js"))[0].text;
}

function packed(id: string, content: string | Buffer): string {
  return `<script type="text/plain" id="inlined-${id}">${gzipSync(content, { level: 9 }).toString("base64")}</script>`;
}

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { bundle } from "./bundle.js";

/** The page with every file that it names, and the solver, written into it. */
export async function offlinePage(page: string, folder: string): Promise<string> {
  const read = (name: string) => readFileSync(join(folder, name));
  const { outputFiles = [] } = await bundle({
    entryPoints: ["site/src/app/offline-main.ts"],
    outdir: folder,
    write: false,
    define: { WORKER_SOURCE: JSON.stringify(read("binsight-worker.js").toString()) },
  });
  const script = outputFiles.find(({ path }) => path.endsWith(".js"))?.text ?? "";
  const solver = gzipSync(read("binsight.wasm"), { level: 9 }).toString("base64");
  const replacements: [string, string][] = [
    ['href="icon.svg"', `href="data:image/svg+xml;base64,${read("icon.svg").toString("base64")}"`],
    ['<link rel="stylesheet" href="app.css" />', `<style>${read("app.css")}</style>`],
    [
      '<script type="module" src="app.js"></script>',
      `<script type="text/plain" id="solver">${solver}</script>\n<script type="module">${inlineable(script)}</script>`,
    ],
  ];
  return replacements.reduce((text, [before, after]) => {
    if (!page.includes(before)) throw new Error(`index.html no longer has ${before}`);
    return text.replace(before, () => after);
  }, page);
}

/** esbuild escapes "</script"; the start of a comment can also hide the script's end from the HTML parser. */
function inlineable(script: string): string {
  return script.replaceAll("<!--", "\\x3C!--");
}

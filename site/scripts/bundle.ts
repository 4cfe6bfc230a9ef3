import { readdirSync, readFileSync } from "node:fs";
import { type BuildOptions, type BuildResult, build, type Plugin } from "esbuild";

const LOCALES = "site/locales";

/** Resolves `messages:SECTION` to that section of every language, so a bundle carries only the words it uses. */
const messages: Plugin = {
  name: "messages",
  setup(builder) {
    builder.onResolve({ filter: /^messages:/ }, ({ path }) => ({ path: path.split(":")[1], namespace: "messages" }));
    builder.onLoad({ filter: /./, namespace: "messages" }, ({ path: section }) => {
      const byLanguage = readdirSync(LOCALES).map((language) => [
        language,
        JSON.parse(readFileSync(`${LOCALES}/${language}/${section}.json`, "utf8")),
      ]);
      return { contents: JSON.stringify(Object.fromEntries(byLanguage)), loader: "json" };
    });
  },
};

/** Bundles with the settings that all built scripts share. */
export function bundle(options: BuildOptions): Promise<BuildResult> {
  return build({
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2022",
    charset: "utf8",
    logLevel: "warning",
    ...options,
    plugins: [messages, ...(options.plugins ?? [])],
  });
}

import { type BuildOptions, type BuildResult, build, type Plugin } from "esbuild";
import { readLocales } from "./locales.js";

/** Resolves `messages:SECTION` to that section of every language, so a bundle carries only the words it uses. */
const messages: Plugin = {
  name: "messages",
  setup(builder) {
    builder.onResolve({ filter: /^messages:/ }, ({ path }) => ({ path: path.split(":")[1], namespace: "messages" }));
    builder.onLoad({ filter: /./, namespace: "messages" }, ({ path: section }) => {
      const byLanguage = Object.entries(readLocales()).map(([tag, sections]) => [tag, sections[section]]);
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

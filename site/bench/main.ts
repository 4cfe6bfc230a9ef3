import { readdirSync } from "node:fs";

/** What each file in suites/ exports. The file's name is the benchmark's name. */
interface Suite {
  summary: string;
  run(args: string[]): Promise<void>;
}

const DEFAULT_SUITE = "speed";
const folder = new URL("./suites/", import.meta.url);
const names = readdirSync(folder).map((file) => file.replace(/\.ts$/, ""));
const load = (name: string): Promise<Suite> => import(new URL(`${name}.ts`, folder).href);
const [name = DEFAULT_SUITE, ...args] = process.argv.slice(2);

if (names.includes(name)) {
  await (await load(name)).run(args);
} else {
  console.log(`Usage: ./build.sh bench [name] [options]   (default: ${DEFAULT_SUITE})\n`);
  for (const known of names) console.log(`  ${known.padEnd(10)} ${(await load(known)).summary}`);
  process.exitCode = name === "--help" ? 0 : 2;
}

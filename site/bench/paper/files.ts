import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { parse } from "../../src/bridge/index.js";
import { classFromFile, type InstanceClass } from "../../src/views/lab/experiment/classes.js";
import { INSTANCES } from "../instances.js";

/** The OR-Library's u120, u250, u500 and u1000. */
export const PAPER_FILES = [1, 2, 3, 4].map((number) => join(INSTANCES, "or-library", `binpack${number}.txt`));

export function readPaperClasses(): Promise<InstanceClass[]> {
  return Promise.all(PAPER_FILES.map(async (path) => classFromFile(path, await parse(await readFile(path)))));
}

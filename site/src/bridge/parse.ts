import type { Hints } from "./read/hints.js";
import { readSource } from "./read/source.js";
import type { Instance } from "./types.js";

export type { Hints };

/**
 * Reads instances from a typed list, a table (CSV, pasted cells, xlsx), a benchmark file or JSON.
 * If the data can be read in two ways, the error's `details.hint` names the hint that settles it.
 */
export async function parse(data: string | Uint8Array, hints: Hints = {}): Promise<Instance[]> {
  const { instances, notices, error } = await readSource(data, hints);
  if (error) throw error;
  for (const notice of notices) hints.onWarning?.(notice);
  return instances;
}

import messages from "messages:race";
import { generate, parse, trace } from "../../bridge/index.js";
import { measure } from "../../bridge/solver.js";
import type { Instance } from "../../bridge/types.js";
import { translator } from "../../i18n/translate.js";
import { dropsOf } from "../../shared/drops.js";
import { methodName } from "../../shared/method.js";
import type { Race } from "./race.js";
import { type Course, type Lane, LIMITS } from "./state.js";

/** Solves every lane to its end. After a stop the race is incomplete, and of no use. */
export async function prepareRace(course: Course, lanes: Lane[], language: string, signal: AbortSignal): Promise<Race> {
  const instance = await instanceOf(course, language);
  const runs = lanes.map(async (lane) => {
    const options = { ...lane, seed: course.seed };
    const traced = await trace(instance, { ...options, signal });
    return { name: methodName(lane), options, trace: traced, drops: dropsOf(traced) };
  });
  return { instance, runs: await Promise.all(runs) };
}

async function instanceOf({ kind, n, seed, sizes, capacity }: Course, language: string): Promise<Instance> {
  if (kind !== "own") return generate({ kind, n, seed });
  const [instance] = await parse(sizes, capacity.trim() ? { capacity } : {});
  const { pieces } = await measure(instance);
  if (pieces <= LIMITS.items) return instance;
  throw new RangeError(translator<"race">(messages, language)("fault.pieces", { pieces, most: LIMITS.items }));
}

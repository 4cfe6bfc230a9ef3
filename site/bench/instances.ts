import { existsSync } from "node:fs";
import { resolve } from "node:path";

/** The folder of public benchmark instances, which are not part of the project. */
export const INSTANCES = resolve(process.env.BINSIGHT_INSTANCES ?? "../shared/instances");
export const hasInstances = existsSync(INSTANCES);
export const NO_INSTANCES = `No benchmark instances at ${INSTANCES}; set BINSIGHT_INSTANCES to their folder.`;

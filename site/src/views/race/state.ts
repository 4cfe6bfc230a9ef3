import type { Construction, Search } from "../../bridge/types.js";
import { isListOf, isOneOf, isWhole } from "../../shared/checks.js";
import { EXCHANGES, isConstruction, SEARCHES } from "../../shared/method.js";

export const KINDS = ["uniform", "constrained", "triplets", "own"] as const;
export const LIMITS = { fewestLanes: 2, lanes: 4, items: 2000, seed: 999_999 };

export interface Lane {
  construct: Construction;
  search: Search;
  exchange: 1 | 2 | 3;
}

/** Where the items come from. */
export interface Course {
  kind: (typeof KINDS)[number];
  n: number;
  /** For the generator and for first improve. */
  seed: number;
  /** As typed, for the kind "own". */
  sizes: string;
  capacity: string;
}

/** A race as a link holds it. This is a stored format. */
export interface RaceState extends Course {
  version: 1;
  lanes: Lane[];
  /** In evaluations; null at the finish. */
  clock: number | null;
}

export const SUGGESTED_LANES: Lane[] = [
  { construct: "ffd", search: "first", exchange: 1 },
  { construct: "ff", search: "prioritized", exchange: 1 },
  { construct: "c2ffd", search: "first", exchange: 1 },
  { construct: "ff", search: "best", exchange: 1 },
];

export const FIRST_STATE: RaceState = {
  version: 1,
  kind: "uniform",
  n: 120,
  seed: 1,
  sizes: "",
  capacity: "",
  lanes: SUGGESTED_LANES.slice(0, 3),
  clock: null,
};

export function readState(stored: unknown): RaceState {
  const { version, kind, n, seed, sizes, capacity, lanes, clock } = (stored ?? {}) as RaceState;
  const sound =
    version === 1 &&
    isOneOf(kind, KINDS) &&
    isWhole(n, 1, LIMITS.items) &&
    isWhole(seed, 0, LIMITS.seed) &&
    typeof sizes === "string" &&
    typeof capacity === "string" &&
    isListOf(lanes, LIMITS.fewestLanes, LIMITS.lanes, isLane) &&
    (clock === null || isWhole(clock, 0, Number.MAX_SAFE_INTEGER));
  if (!sound) throw new TypeError("Not a state of the Race.");
  // A lane goes to the solver as its options, so nothing else that a link holds may come along.
  const plainLanes = lanes.map(({ construct, search, exchange }) => ({ construct, search, exchange }));
  return { version, kind, n, seed, sizes, capacity, lanes: plainLanes, clock };
}

function isLane(lane: unknown): boolean {
  const { construct, search, exchange } = (lane ?? {}) as Lane;
  return isConstruction(construct) && isOneOf(search, SEARCHES) && isOneOf(exchange, EXCHANGES);
}

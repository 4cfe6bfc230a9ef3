import { isRecord } from "../../bridge/check.js";
import type { Instance, Item, Options, Size } from "../../bridge/types.js";
import { isOneOf } from "../../shared/checks.js";
import { EXCHANGES, SEARCHES } from "../../shared/method.js";

const METHOD_FIELDS = ["construct", "search", "exchange", "exponent", "seed", "timeLimit"] as const;

export type Method = Pick<Options, (typeof METHOD_FIELDS)[number]>;

/** A stored format. Where the instance wants a number, an unfinished cell stays as its text. */
export interface SolveState {
  instance: Instance;
  options: Method;
  /** The number of steps shown; absent for the finished packing. */
  step?: number;
  /** The list of sizes as it was typed. */
  text?: string;
  /** True while `text` has not become the instance's items. */
  unread?: boolean;
}

/** First fit decreasing needs seven bins for these, and six are enough. */
export const EXAMPLE: SolveState = {
  instance: { capacity: 100, items: [21, 32, 35, 20, 38, 24, 19, 28, 33, 50, 55, 42, 52, 31, 43, 24, 48] },
  options: {},
};

export function asItem(item: Size | Item): Item {
  return typeof item === "object" ? item : { size: item };
}

/** The instance that the form describes. A table of stock takes the place of the one capacity. */
export function solvable(instance: Instance): Instance {
  return instance.binTypes?.length ? withoutEmpty({ ...instance, capacity: undefined }) : instance;
}

/** The stock table reports a cell that is no number as NaN, which JSON cannot hold. */
export function storable(instance: Instance): Instance {
  if (!instance.binTypes) return instance;
  const binTypes = JSON.parse(JSON.stringify(instance.binTypes, (_, value) => (Number.isNaN(value) ? "?" : value)));
  return { ...instance, binTypes };
}

/** The object without the fields that say nothing: undefined, empty text, and empty lists and records. */
export function withoutEmpty<T extends object>(value: T): T {
  const isEmpty = (field: unknown) =>
    field === undefined || field === "" || (typeof field === "object" && Object.keys(field ?? {}).length === 0);
  return Object.fromEntries(Object.entries(value).filter(([key, field]) => key === "items" || !isEmpty(field))) as T;
}

type Check = (value: unknown) => boolean;

const isText: Check = (value) => typeof value === "string";
const isNumber: Check = (value) => typeof value === "number";
const isCell: Check = (value) => isText(value) || isNumber(value);
const isCellRecord: Check = (value) => isRecord(value) && Object.values(value).every(isCell);

function listOf(isEntry: Check): Check {
  return (value) => Array.isArray(value) && value.every(isEntry);
}

function shape(required: Record<string, Check>, optional: Record<string, Check>): Check {
  const [needed, allowed] = [Object.entries(required), Object.entries(optional)];
  return (value) =>
    isRecord(value) &&
    needed.every(([key, check]) => check(value[key])) &&
    allowed.every(([key, check]) => value[key] === undefined || check(value[key]));
}

const isItem = shape({ size: isCell }, { count: isCell, label: isText, class: isText, uses: isCellRecord });

const isInstance = shape(
  { items: listOf((item) => isCell(item) || isItem(item)) },
  {
    name: isText,
    capacity: isCell,
    bestKnown: isNumber,
    kerf: isCell,
    trim: isCell,
    maxItems: isCell,
    classLimits: isCellRecord,
    limits: isCellRecord,
    conflicts: listOf(listOf(isCell)),
    binTypes: listOf(shape({ capacity: isCell }, { cost: isCell, count: isCell, label: isText })),
  },
);

const isMethod = shape(
  {},
  {
    construct: (value) => isText(value) && /^(nf|ffd?|bfd?|[cr].+ffd)$/.test(value as string),
    search: (value) => isOneOf(value, SEARCHES),
    exchange: (value) => isOneOf(value, EXCHANGES),
    exponent: isNumber,
    seed: isNumber,
    timeLimit: isNumber,
  },
);

const isState = shape(
  { instance: isInstance },
  {
    options: isMethod,
    step: (value) => Number.isInteger(value) && (value as number) >= 0,
    text: isText,
    unread: (value) => typeof value === "boolean",
  },
);

/** Checks the shape of a stored state. Whether its values make sense is for the solver to say. */
export function readState(stored: unknown): SolveState {
  if (!isState(stored)) throw new TypeError("This is not a state of the Solve view.");
  const { instance, options = {}, step, text, unread } = stored as SolveState;
  const method = Object.fromEntries(METHOD_FIELDS.map((field) => [field, options[field]]));
  return { instance, options: withoutEmpty(method), step, text, unread };
}

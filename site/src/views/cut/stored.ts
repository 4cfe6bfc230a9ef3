import type { Instance } from "../../bridge/types.js";

/** What a link or a saved file holds. A cell that was left unfinished is there as its text. */
export interface CutState {
  instance: Instance;
}

type Check = (value: unknown) => boolean;

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);
const isText: Check = (value) => typeof value === "string";
const isCell: Check = (value) => isText(value) || Number.isFinite(value);
const isCells: Check = (value) => isObject(value) && Object.values(value).every(isCell);
const listOf = (check: Check) => (value: unknown) => Array.isArray(value) && value.every(check);
const shaped = (required: string, fields: Record<string, Check>) => (value: unknown) =>
  isObject(value) &&
  value[required] !== undefined &&
  Object.entries(fields).every(([name, check]) => value[name] === undefined || check(value[name]));

const isItem = shaped("size", { size: isCell, count: isCell, label: isText, class: isText, uses: isCells });
const isInstance = shaped("items", {
  name: isText,
  capacity: isCell,
  kerf: isCell,
  trim: isCell,
  maxItems: isCell,
  classLimits: isCells,
  limits: isCells,
  items: listOf((item) => isCell(item) || isItem(item)),
  conflicts: listOf((pair) => Array.isArray(pair) && pair.length === 2 && pair.every(Number.isInteger)),
  binTypes: listOf(shaped("capacity", { capacity: isCell, cost: isCell, count: isCell, label: isText })),
});

/** Whether a state has the right shape. Its values are judged later, beside their cells. */
export function isCutState(state: unknown): state is CutState {
  if (!isObject(state) || !isInstance(state.instance)) return false;
  const { items, conflicts = [] } = state.instance as Instance;
  return conflicts.every((pair) => pair.every((item) => item >= 0 && item < items.length));
}

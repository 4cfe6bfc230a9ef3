// Checks of type, for callers without a type checker. What values mean is checked in the core.
import { defineError } from "./error.js";

export const MAX_PIECES = 1_000_000;

const wrongType = defineError("invalid-input", "wrong-type", "{field} must be of the type {type}; {value} is not.");
const notWhole = defineError(
  "invalid-input",
  "not-whole",
  "{field} must be a whole number, {least} or more; {value} is not.",
);

function shown(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, 40));
  if (typeof value === "object" && value !== null) return Array.isArray(value) ? "[…]" : "{…}";
  return String(value).slice(0, 40);
}

const about = (item?: number) => (item === undefined ? {} : { items: [item] });

export function expectType(valid: boolean, field: string, type: string, value: unknown, item?: number): asserts valid {
  if (!valid) throw wrongType({ field, type, value: shown(value) }, about(item));
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Null counts as absent too, as JSON has no undefined. */
export function isAbsent(value: unknown): value is null | undefined {
  return value === undefined || value === null;
}

export function whole(value: unknown, field: string, least: number, item?: number): number {
  if (Number.isInteger(value) && (value as number) >= least) return value as number;
  throw notWhole({ field, least, value: shown(value) }, about(item));
}

/** An array without holes, which `map` and its kin would skip unchecked. */
export function list(value: unknown, field: string): unknown[] {
  expectType(Array.isArray(value), field, "array", value);
  return value.includes(undefined) ? Array.from(value) : value;
}

export function text(value: unknown, field: string, item?: number): string {
  expectType(typeof value === "string", field, "string", value, item);
  return value as string;
}

export function optional<T>(value: unknown, read: (value: unknown) => T): T | undefined {
  return isAbsent(value) ? undefined : read(value);
}

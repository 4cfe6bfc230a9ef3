import { isRecord } from "../../bridge/check.js";

/** Tests of stored values, which may come from anywhere. */
export type Shape<Value> = (value: unknown) => value is Value;

export function whole(least: number, most: number): Shape<number> {
  return (value): value is number => Number.isInteger(value) && Number(value) >= least && Number(value) <= most;
}

export function oneOf<const Value>(choices: readonly Value[]): Shape<Value> {
  return (value): value is Value => choices.includes(value as Value);
}

export function list<Value>(entry: Shape<Value>, shortest: number, longest: number): Shape<Value[]> {
  return (value): value is Value[] =>
    Array.isArray(value) && value.length >= shortest && value.length <= longest && value.every(entry);
}

export function record<Value>(fields: { [Name in keyof Value]: Shape<Value[Name]> }): Shape<Value> {
  return (value): value is Value =>
    isRecord(value) && Object.entries<Shape<unknown>>(fields).every(([name, fits]) => fits(value[name]));
}

export const SEED = whole(1, 1_000_000);

export function nextSeed(seed: number): number {
  return SEED(seed + 1) ? seed + 1 : 1;
}

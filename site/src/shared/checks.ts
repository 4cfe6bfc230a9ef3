/** Tests for values that come from a form, a link or a file. */

export function isWhole(value: unknown, least: number, most: number): value is number {
  return Number.isInteger(value) && (value as number) >= least && (value as number) <= most;
}

export function isOneOf<T>(value: unknown, choices: readonly T[]): value is T {
  return choices.includes(value as T);
}

export function isListOf(value: unknown, least: number, most: number, isEntry: (entry: unknown) => boolean): boolean {
  return Array.isArray(value) && isWhole(value.length, least, most) && value.every(isEntry);
}

import { expect, test } from "@playwright/test";
import fc from "fast-check";
import { formatLength } from "../../src/shared/notation.js";

const CASES = [
  [9125, 10, "", "decimal", "912.5"],
  [3, 10, "m", "decimal", "0.3 m"],
  [0, 8, "in", "feet-inches", '0"'],
  [1, 8, "", "fraction", "1/8"],
  [145, 8, "in", "fraction", '18 1/8"'],
  [145, 8, "in", "decimal", '18.125"'],
  [145, 8, "in", "feet-inches", `1' 6 1/8"`],
  [97, 8, "in", "feet-inches", `1' 0 1/8"`],
  [768, 8, "in", "feet-inches", "8'"],
  [737, 40, "in", "fraction", '18.425"'],
  [4, 3, "", "fraction", "1 1/3"],
  [4500, 254, "in", "fraction", "450 mm"],
  [7, 1e-21, "", "decimal", "7000000000000000000000"],
  [7, 1e25, "", "decimal", "0.0000000000000000000000007"],
  [3, 2 ** -30, "", "decimal", "3221225472"],
  [10n ** 18n + 1n, 1000, "mm", "decimal", "1000000000000000.001 mm"],
  [-145, 8, "in", "fraction", '-18 1/8"'],
];

test("lengths are written as a person would write them", () => {
  const written = CASES.map(([steps, stepsPerUnit, unit, notation]) =>
    formatLength(steps, { stepsPerUnit, unit, notation }),
  );
  expect(written).toEqual(CASES.map((row) => row[4]));
});

/** Reads a length back as a ratio, in the given unit. */
function read(text, unit) {
  const form = /^(?:(\d+)' ?)?(?:(\d+)(?:\.(\d*[1-9]))?(?![\d/]))? ?(?:(\d+)\/(\d+))?(| mm|")$/;
  const [, feet = 0, whole = 0, decimals = "", over = 0, under = 1, suffix] = form.exec(text);
  const scale = 10n ** BigInt(decimals.length);
  const scaled = (BigInt(feet) * 12n + BigInt(whole)) * scale + BigInt(decimals);
  const [a, b] = [scaled * BigInt(under) + BigInt(over) * scale, scale * BigInt(under)];
  return unit === "in" && suffix === " mm" ? [a * 10n, b * 254n] : [a, b];
}

test("what is written is exactly the length", () => {
  const notations = fc.record({
    stepsPerUnit: fc
      .array(fc.constantFrom(2, 3, 5, 7, 10, 16, 127), { maxLength: 6 })
      .map((factors) => factors.reduce((a, b) => a * b, 1)),
    unit: fc.constantFrom("", "mm", "in"),
    notation: fc.constantFrom("decimal", "fraction", "feet-inches"),
  });
  const lengths = fc.oneof(fc.bigInt(0n, 5000n), fc.bigInt(0n, 10n ** 18n));
  const isExact = (steps, notation) => {
    const [over, under] = read(formatLength(steps, notation), notation.unit);
    return over * BigInt(notation.stepsPerUnit) === steps * under;
  };
  fc.assert(fc.property(lengths, notations, isExact), { seed: 1, numRuns: 5000 });
});

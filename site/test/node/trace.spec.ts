import { expect, test } from "@playwright/test";
import { generate, solve, trace } from "../../../dist/binsight.js";
import { expectValid } from "../support/packing.js";

/** Applies the steps one by one to plain lists, and compares with what the trace says of each state. */
function expectReplay(run) {
  let bins = [];
  let state = [];
  for (let index = 0; index < run.length; index++) {
    const step = run.step(index);
    for (const { piece, from } of step.moves) {
      const source = bins.findIndex((pieces) => pieces?.includes(piece));
      if (source !== from) throw new Error(`Step ${index} takes piece ${piece} from ${from}, but it is in ${source}.`);
      bins[from]?.splice(bins[from].indexOf(piece), 1);
    }
    if (step.kind === "repack") {
      expect(bins.flat()).toEqual([]);
      bins = [];
    }
    for (const { piece, to } of step.moves) bins[to] = [...(bins[to] ?? []), piece];
    state = bins.filter((pieces) => pieces.length > 0).map((pieces) => pieces.map((piece) => run.itemOfPiece[piece]));
    // One expect for each of thousands of steps would be slow.
    const [told, replayed] = [
      [step.bins, run.stateAt(index + 1)],
      [state.length, state],
    ];
    if (JSON.stringify(told) !== JSON.stringify(replayed)) expect(told, `step ${index}`).toEqual(replayed);
  }
  expect(run.stateAt(0)).toEqual([]);
  expect(state).toEqual(run.result.bins.map((bin) => bin.items));
  expect(run.binsAt(run.length).map((bin) => bin.type)).toEqual(run.result.bins.map((bin) => bin.type ?? 0));
}

const items = [91, 77, 64, 52, 45, 38, 31, 23].map((size, i) => ({ size, count: 3 + i }));
const INSTANCES = {
  counts: { capacity: 150, items },
  "bin types": {
    kerf: 1,
    items,
    binTypes: [
      { capacity: 150, cost: 9, count: 12 },
      { capacity: 100, cost: 7 },
      { capacity: 60, cost: 3 },
    ],
  },
};
const METHODS = [
  { construct: "bfd" },
  { construct: "nf", search: "first" },
  { construct: "c2ffd", search: "best", exchange: 2 },
  { construct: "r5ffd", search: "prioritized", start: [[0, 7]] },
  { workLimit: 3e7 },
];

for (const [name, instance] of Object.entries(INSTANCES)) {
  for (const options of METHODS) {
    test(`the steps replay to the result: ${name}, ${JSON.stringify(options)}`, async () => {
      const run = await trace(instance, options);
      expectValid(instance, run.result);
      expectReplay(run);
      expect(run.result).toEqual(await solve(instance, options));
    });
  }
}

test("states are right across key frames", async () => {
  const run = await trace(await generate({ kind: "uniform", n: 700 }), { construct: "c1ffd", search: "first" });
  const moves = Array.from({ length: run.length }, (_, index) => run.step(index).moves).flat();
  expect(moves.length, "a key frame is kept every 1,024 moves").toBeGreaterThan(2048);
  expectReplay(run);
});

test("the looks add up to the evaluations", async () => {
  const run = await trace(INSTANCES.counts, { construct: "nf", search: "prioritized", looks: true });
  const looks = Array.from({ length: run.length + 1 }, (_, index) => run.looksBefore(index)).flat();
  expect(looks.length).toBeGreaterThan(0);
  expect(looks.reduce((total, look) => total + look.evaluations, 0)).toBe(run.result.evaluations);
});

test("a step that does not exist is an error", async () => {
  const run = await trace(INSTANCES.counts, { construct: "ff" });
  for (const call of [() => run.step(run.length), () => run.stateAt(-1), () => run.stateAt(0.5)]) {
    expect(call).toThrow(/There is no step/);
  }
});

import { expect, test } from "@playwright/test";
import { joinDataSegments } from "../../scripts/join-data-segments.js";

const DATA = 11;
const section = (id, ...bytes) => [id, bytes.length, ...bytes];
const segment = (address, ...data) => [0x00, 0x41, ...address, 0x0b, data.length, ...data];

/** A module that exports one page of memory as "m". */
function moduleWith(...segments) {
  const header = [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
  const memory = [...section(5, 1, 0, 1), ...section(7, 1, 1, 0x6d, 2, 0)];
  return Uint8Array.from([...header, ...memory, ...section(DATA, segments.length, ...segments.flat())]);
}

async function memoryOf(module) {
  return Buffer.from((await WebAssembly.instantiate(module)).instance.exports.m.buffer);
}

test("joined segments fill the memory as the separate ones did", async () => {
  const module = moduleWith(segment([0xac, 0x02], 7, 8), segment([5], 1, 2, 3), segment([20], 255));
  const joined = joinDataSegments(module);
  const memory = await memoryOf(joined);
  expect([memory[5], memory[20], memory[301]]).toEqual([1, 255, 8]);
  expect(memory.equals(await memoryOf(module))).toBe(true);
  expect(Buffer.from(joined).includes(memory.subarray(5, 302))).toBe(true);
});

test("a passive segment is refused", () => {
  expect(() => joinDataSegments(moduleWith([0x01, 1, 9]))).toThrow(/not laid out/);
});

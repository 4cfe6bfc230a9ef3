import { expect, test } from "@playwright/test";
import fc from "fast-check";
import { parse } from "../../../dist/binsight.js";
import { encode, workbook } from "../support/files.js";

const RUNS = { seed: 20_261_221, numRuns: 300 };

const LANGUAGES = [
  { label: "Label", size: "Length", count: "Quantity", note: "Notes", title: "Cut list", total: "Total" },
  { label: "Bezeichnung", size: "Länge", count: "Stück", note: "Bemerkung", title: "Zuschnitt März", total: "Summe" },
  { label: "Désignation", size: "Longueur", count: "Quantité", note: "Essence", title: "Débit", total: "Total" },
  { label: "Nombre", size: "Longitud", count: "Cantidad", note: "Notas", title: "Lista de corte", total: "Suma" },
  { label: "部材名", size: "長さ", count: "数量", note: "備考", title: "切断リスト", total: "合計" },
];
const LABELS = [
  "Top rail",
  "Stile, left",
  "Shelf; 2",
  'The "long" one',
  "Träger",
  "étagère",
  "上桟",
  "=1+1",
  "No 7 bar",
];

const pieces = fc
  .array(
    fc.record({
      size: fc.integer({ min: 10_000, max: 1_200_000 }).chain((n) => fc.constantFrom(n / 100, Math.round(n / 100))),
      count: fc.integer({ min: 1, max: 20 }),
      label: fc.constantFrom(...LABELS),
    }),
    { minLength: 1, maxLength: 8 },
  )
  // One size with decimals shows the decimal mark, without which 1,250 is rightly a question.
  .map((list) => [...list, { size: 912.5, count: 8, label: "Stile" }].map((item) => ({ ...item })));

const numberStyle = fc.record({
  marks: fc.constantFrom([".", ""], [",", ""], [".", ","], [",", "."], [",", "\u00a0"], [".", "'"]),
  wide: fc.boolean(),
});

function written(value, { marks: [decimal, thousands], wide }) {
  const [whole, part] = String(value).split(".");
  const text = whole.replace(/\B(?=(\d{3})+$)/g, thousands) + (part ? decimal + part : "");
  return wide ? text.replace(/\d/g, (digit) => String.fromCharCode(0xff10 + Number(digit))) : text;
}

const saving = fc.record({
  lineEnd: fc.constantFrom("\n", "\r\n", "\r"),
  lastEnd: fc.boolean(),
  encoding: fc.constantFrom("utf-8", "utf-16le", "utf-16be", "windows-1252", "shift_jis"),
  mark: fc.boolean(),
});

function saved(lines, { lineEnd, lastEnd, encoding, mark }) {
  const text = (mark && encoding.startsWith("utf") ? "\uFEFF" : "") + lines.join(lineEnd) + (lastEnd ? lineEnd : "");
  return encode(text, encoding) ?? text;
}

const layout = fc.record({
  words: fc.constantFrom(...LANGUAGES),
  order: fc.shuffledSubarray(["label", "size", "count"], { minLength: 3 }),
  letters: fc.constantFrom("toString", "toUpperCase", "toLowerCase"),
  header: fc.boolean(),
  title: fc.boolean(),
  total: fc.boolean(),
  extraColumn: fc.boolean(),
  emptyColumn: fc.boolean(),
  emptyRow: fc.boolean(),
});

function tableOf(items, { words, order, letters, header, title, total, extraColumn, emptyColumn, emptyRow }) {
  const columns = [...(emptyColumn ? ["empty"] : []), ...order, ...(extraColumn ? ["note"] : [])];
  const row = (values) => columns.map((column) => values[column] ?? "");
  const sum = (field) => Math.round(items.reduce((all, item) => all + item[field], 0) * 100) / 100;
  const rows = items.map((item) => row({ ...item, note: "oak" }));
  if (emptyRow) rows.splice(1, 0, row({}));
  if (header) rows.unshift(row(words).map((word) => word[letters]()));
  if (title) rows.unshift([words.title], []);
  if (total) rows.push(row({ label: words.total, size: sum("size"), count: sum("count") }));
  return rows;
}

const dialect = fc.record({
  delimiter: fc.constantFrom(",", ";", "\t"),
  declared: fc.boolean(),
  quoteAll: fc.boolean(),
  padding: fc.constantFrom("", " "),
});

async function expectItems(data, items) {
  expect(await parse(data, { capacity: 12_000 })).toEqual([{ capacity: 12_000, items }]);
}

test("a delimited table reads back the same", async () => {
  await fc.assert(
    fc.asyncProperty(pieces, layout, dialect, numberStyle, saving, (items, shape, csv, numbers, file) => {
      const cell = (value) => {
        const text = typeof value === "number" ? written(value, numbers) : value;
        const needsQuotes = csv.quoteAll || text.includes(csv.delimiter) || text.includes('"');
        return csv.padding + (needsQuotes ? `"${text.replaceAll('"', '""')}"` : text) + csv.padding;
      };
      const lines = tableOf(items, shape).map((row) => row.map(cell).join(csv.delimiter));
      return expectItems(saved(csv.declared ? [`sep=${csv.delimiter}`, ...lines] : lines, file), items);
    }),
    RUNS,
  );
});

test("a workbook reads back the same", async () => {
  await fc.assert(
    fc.asyncProperty(pieces, layout, (items, shape) => expectItems(workbook({ List: tableOf(items, shape) }), items)),
    { ...RUNS, numRuns: 60 },
  );
});

test("typed lines read back the same", async () => {
  const form = fc.constantFrom(
    (count, size, label) => `${count} x ${size} ${label}`,
    (count, size, label) => `  ${count}x${size}  ${label} `,
    (count, size, label) => `${size} ×${count} ${label}`,
    (count, size, label) => `${label}: ${count} * ${size}`,
  );
  await fc.assert(
    fc.asyncProperty(pieces, form, numberStyle, saving, (items, line, numbers, file) => {
      const lines = items.map(({ count, size, label }) => line(written(count, numbers), written(size, numbers), label));
      return expectItems(saved(lines, file), items);
    }),
    RUNS,
  );
});

test("the benchmark formats read back the same", async () => {
  await fc.assert(
    fc.asyncProperty(pieces, numberStyle, saving, fc.constantFrom(" ", "\t", ";"), async (list, numbers, file, gap) => {
      const read = (rows) => {
        const field = (value) => (typeof value === "number" ? written(value, numbers) : value);
        const lines = rows.map((row) => [row].flat().map(field).join(gap));
        return parse(saved(lines, file));
      };
      const capacity = 12_000.5;
      const sizes = list.map(({ size }) => size);
      const demands = list.map(({ size, count }) => ({ size, count }));
      const problem = [[capacity, sizes.length, 1], ...sizes];
      expect(await read([sizes.length, capacity, ...sizes])).toEqual([{ capacity, items: sizes }]);
      expect(await read([list.length, capacity, ...demands.map(Object.values)])).toEqual([
        { capacity, items: demands },
      ]);
      expect(await read([2, "p_1", ...problem, "p_2", ...problem])).toEqual(
        ["p_1", "p_2"].map((name) => ({ name, capacity, bestKnown: 1, items: sizes })),
      );
    }),
    { ...RUNS, numRuns: 100 },
  );
});

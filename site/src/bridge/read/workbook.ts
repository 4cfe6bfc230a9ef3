// Built as a file of its own, and loaded only for a workbook. So it shares no classes with the rest.
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import readXlsxFile from "read-excel-file/universal";

/** The library fills in every cell up to the furthest one, so a stray cell far away must not reach it. */
const MAX_CELLS = 20_000_000;

export interface Sheet {
  name: string;
  rows: (string | number)[][];
}

/** Reads the worksheets' values, or says which limit the workbook passes. Throws if it is damaged. */
export async function readWorkbook(bytes: Uint8Array, maxBytes: number): Promise<Sheet[] | "bytes" | "cells"> {
  let unpacked = 0;
  unzipSync(bytes, {
    filter: (entry) => {
      unpacked += Math.max(entry.originalSize, entry.size);
      return false;
    },
  });
  if (unpacked > maxBytes) return "bytes";

  // fflate unpacks no more than an entry declares, so a false size cannot pass the limit either.
  const parts = unzipSync(bytes, { filter: ({ name }) => /\.xml(\.rels)?$/.test(name) });
  let cells = 0;
  for (const [name, part] of Object.entries(parts)) {
    const xml = strFromU8(part);
    if (!xml.includes("sheetData")) continue;
    cells += area(xml);
    // The library would read an error such as #REF! as an empty cell.
    parts[name] = strToU8(xml.replace(/(<(?:\w+:)?c\s[^<>]*?\bt=["'])e(?=["'])/g, "$1str"));
  }
  if (cells > MAX_CELLS) return "cells";

  // Packed again without compression, or the library would start Blob workers, which a strict CSP refuses.
  const sheets = await readXlsxFile(zipSync(parts, { level: 0 }).buffer as ArrayBuffer);
  return sheets.map(({ sheet, data }) => ({ name: sheet, rows: data.map((row) => row.map(cellValue)) }));
}

function area(xml: string): number {
  let rows = 0;
  let columns = 1;
  for (const [, letters, row, empty] of xml.matchAll(/\sr\s*=\s*["']([A-Z]*)(\d+)["'][^<>]{0,200}?(\/?)>/g)) {
    const column = [...letters].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0);
    rows = Math.max(rows, Number(row));
    if (!empty) columns = Math.max(columns, column);
  }
  return rows * columns;
}

function cellValue(value: unknown): string | number {
  // A spreadsheet shows 15 digits, and stores 0.1 + 0.2 with a few more.
  if (typeof value === "number") return Number(value.toPrecision(15));
  if (value instanceof Date) return value.toJSON()?.slice(0, 10) ?? "";
  return String(value ?? "");
}

import type { Notice } from "../types.js";
import type { Content } from "./core.js";
import {
  askSheet,
  asNotice,
  badWorkbook,
  MAX_BYTES,
  noSheet,
  noWorkbookReader,
  otherSheets,
  quoted,
  sheetTooLarge,
  workbookTooLarge,
} from "./errors.js";
import type { Sheet } from "./workbook.js";

export async function openWorkbook(bytes: Uint8Array): Promise<Sheet[]> {
  const { readWorkbook } = await import("./workbook.js").catch(() => Promise.reject(noWorkbookReader()));
  const sheets = await readWorkbook(bytes, MAX_BYTES).catch(() => Promise.reject(badWorkbook()));
  if (sheets === "bytes") throw workbookTooLarge();
  if (sheets === "cells") throw sheetTooLarge();
  if (sheets.length === 0) throw badWorkbook();
  return sheets;
}

/** The hinted sheet, or the only one with numbers. */
export function chooseSheet(sheets: Sheet[], hint: string | number | undefined, notices: Notice[]): Sheet {
  const names = (some: Sheet[]) => quoted(some.map(({ name }) => name));
  if (hint != null) {
    const sheet =
      typeof hint === "number"
        ? sheets[hint - 1]
        : sheets.find(({ name }) => name.toLowerCase() === hint.toLowerCase());
    if (!sheet) throw noSheet({ name: hint, sheets: names(sheets), hint: "sheet" });
    return sheet;
  }
  const isNumeric = (cell: string | number) => typeof cell === "number" || /^[\d０-９¼-¾⅐-⅞](?!\d{3}-\d\d-)/.test(cell);
  const withNumbers = sheets.filter(({ rows }) => rows.some((row) => row.some(isNumeric)));
  if (withNumbers.length > 1) throw askSheet({ sheets: names(withNumbers), hint: "sheet" });
  const chosen = withNumbers[0] ?? sheets[0];
  const skipped = sheets.filter((sheet) => sheet !== chosen && sheet.rows.length > 0);
  if (skipped.length > 0) notices.push(asNotice(otherSheets({ name: chosen.name, sheets: names(skipped) })));
  return chosen;
}

/** A sheet as the core takes it. One column is read as text, since it may hold typed lines or a benchmark. */
export function contentOf({ rows }: Sheet): Content {
  // A shared string is stored once, however often it is used.
  let length = 0;
  for (const row of rows) for (const cell of row) length += typeof cell === "string" ? cell.length : 1;
  if (length > MAX_BYTES) throw workbookTooLarge();
  if (rows.every((row) => row.length <= 1)) {
    return { text: rows.map(([cell = ""]) => String(cell).replace(/[\r\n]+/g, " ")).join("\n") };
  }
  return { rows };
}

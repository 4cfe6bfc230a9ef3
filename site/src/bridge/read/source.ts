import { BinsightError, type Fault } from "../error.js";
import { sharedPool } from "../pool.js";
import type { Instance, Notice } from "../types.js";
import { decode } from "./decode.js";
import { asNotice, MAX_BYTES, notData, oldWorkbook, tooLarge } from "./errors.js";
import { checkHints, type Hints, hintsForCore } from "./hints.js";
import { looksLikeJson, readJson } from "./json.js";
import { chooseSheet, openWorkbook, packRows, sheetRequest } from "./sheets.js";

const ZIP = [0x50, 0x4b, 0x03, 0x04];
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];

/** The top of a table, and the column that each role has, from 1, or 0 for none. */
export interface Layout extends Record<"size" | "count" | "label" | "class", number> {
  headers: string[];
  rows: string[][];
}

export interface Total {
  value: number;
  unit: string;
}

/** What was read and how, as far as reading got. */
export interface Reading {
  instances: Instance[];
  notices: Notice[];
  error?: BinsightError;
  format?: Hints["format"];
  encoding?: string;
  sheets?: string[];
  sheet?: string;
  /** For a preview only. */
  layout?: Layout;
  totals?: Total[];
}

interface Answer extends Pick<Reading, "format" | "layout" | "totals" | "notices"> {
  instances: string;
  fault?: Fault;
}

const callCore = (request: object) => sharedPool.call<Answer>("parse", request);

export async function readSource(data: string | Uint8Array, hints: Hints, preview = false): Promise<Reading> {
  const reading: Reading = { instances: [], notices: [] };
  try {
    checkHints(hints);
    const request = await open(data, hints, reading);
    if ("text" in request && (hints.format ? hints.format === "json" : looksLikeJson(request.text))) {
      Object.assign(reading, { format: "json" }, readJson(request.text));
      if (preview) reading.totals = await Promise.all(reading.instances.map(totalOf));
    } else {
      take(await callCore({ ...request, hints: hintsForCore(hints), preview }), reading);
    }
    if (hints.capacity != null && hints.capacity !== "") {
      const lacking = ({ capacity, binTypes }: Instance) => capacity === undefined && !binTypes;
      reading.instances = reading.instances.map((each) =>
        lacking(each) ? { capacity: hints.capacity, ...each } : each,
      );
    }
  } catch (error) {
    if (!(error instanceof BinsightError)) throw error;
    reading.error = error;
  }
  return reading;
}

/** Gets the text or the cells out of the data. */
async function open(data: unknown, hints: Hints, reading: Reading): Promise<{ text: string } | { cells: string }> {
  if (typeof data === "string") {
    if (data.length > MAX_BYTES) throw tooLarge();
    return { text: data };
  }
  const bytes = bytesOf(data);
  if (bytes.length > MAX_BYTES) throw tooLarge();
  const startsWith = (signature: number[]) => signature.every((byte, i) => bytes[i] === byte);
  if (startsWith(COMPOUND_FILE)) throw oldWorkbook();
  if (!startsWith(ZIP)) {
    const { text, encoding } = decode(bytes, hints.encoding);
    reading.encoding = encoding;
    return { text };
  }
  const sheets = await openWorkbook(bytes);
  reading.sheets = sheets.map(({ name }) => name);
  const sheet = chooseSheet(sheets, hints.sheet, reading.notices);
  reading.sheet = sheet.name;
  return sheetRequest(sheet);
}

function bytesOf(data: unknown): Uint8Array {
  if (data instanceof ArrayBuffer) return new Uint8Array(data);
  if (ArrayBuffer.isView(data)) return new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
  throw notData();
}

function take({ instances, notices, fault, format, layout, totals }: Answer, reading: Reading): void {
  Object.assign(reading, { format: format || undefined, layout, totals });
  if (fault) throw new BinsightError(fault);
  reading.notices.push(...notices.map(asNotice));
  reading.instances = JSON.parse(instances);
  // The hinted capacity goes back as it was given.
  if (format === "list" || format === "table") delete reading.instances[0].capacity;
}

async function totalOf({ items }: Instance): Promise<Total> {
  const rows = items.map((item) => (typeof item === "object" ? [item.size, item.count ?? 1] : [item, 1]));
  const { totals = [] } = await callCore({ items: packRows(rows), hints: hintsForCore({}) });
  return totals[0];
}

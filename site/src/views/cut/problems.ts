import { BinsightError } from "../../bridge/error.js";
import { type CellProblem, isBlank, readCount } from "../../components/cells.js";
import { STOCK } from "../../components/stock-rows.js";
import { explain } from "../../i18n/explain.js";
import { type Draft, filledRows, PIECE, SETTINGS, type Setting } from "./draft.js";
import type { Words } from "./wording.js";

/** What is wrong with a draft, by the place where it is shown. */
export interface Problems {
  pieces: CellProblem[];
  stock: CellProblem[];
  settings: Partial<Record<Setting, string>>;
}

const SETTING_OF_REASON: Record<string, Setting> = {
  "capacity-zero": "capacity",
  "trim-too-long": "trim",
  "kerf-too-wide": "kerf",
};

/** What can be seen without the solver. An empty cell counts only with `strict`: it may be next to be typed. */
export function typingProblems(draft: Draft, strict: boolean, t: Words): Problems {
  const problems: Problems = { pieces: [], stock: [], settings: {} };
  const lacks = (cells: string[], cell: number) => strict && !cells[cell]?.trim() && !isBlank(cells);
  for (const [row, cells] of draft.pieces.entries()) {
    const count = cells[PIECE.count];
    if (lacks(cells, PIECE.length)) problems.pieces.push({ row, cell: PIECE.length, text: t("bad.noLength") });
    if (Number.isNaN(readCount(count))) {
      problems.pieces.push({ row, cell: PIECE.count, text: t("bad.count", { text: count }) });
    }
  }
  const maxItems = readCount(draft.maxItems);
  if (maxItems !== undefined && !(maxItems >= 1)) problems.settings.maxItems = t("bad.maxItems");
  if (!draft.several) {
    if (strict && !draft.capacity.trim()) problems.settings.capacity = t("bad.noStock");
    return problems;
  }
  const lengthless = [...draft.stock.keys()].filter((row) => lacks(draft.stock[row], STOCK.length));
  const rows = strict && draft.stock.every(isBlank) ? [0] : lengthless;
  problems.stock = rows.map((row) => ({ row, cell: STOCK.length, text: t("bad.noStock") }));
  return problems;
}

/** The solver's refusal of `failed`, put beside the cells of `draft` that have not changed since. */
export function solverProblems(error: unknown, failed: Draft, draft: Draft, language: string, t: Words): Problems {
  const problems: Problems = { pieces: [], stock: [], settings: {} };
  const sameStock = draft.several === failed.several && draft.stock === failed.stock;
  const sameSaw = SETTINGS.every((setting) => draft[setting] === failed[setting]);
  if (!(error instanceof BinsightError) || !sameStock || !sameSaw) return problems;

  const { field, text: written = "" } = error.details;
  const text = error.reason === "bad-field" ? t("bad.length", { text: written }) : explain(error, language);
  const isBare = (cell = "") => error.reason === "unit-missing" && !error.items && cell.trim() === written;
  const inUse = SETTINGS.filter((setting) => setting !== "capacity" || !draft.several);
  const setting = inUse.find((name) => name === (field ?? SETTING_OF_REASON[error.reason]) || isBare(draft[name]));
  if (setting) problems.settings[setting] = text;
  for (const [type, row] of filledRows(draft.several ? draft.stock : []).entries()) {
    const length = draft.stock[row][STOCK.length];
    const isZero = error.reason === "capacity-zero" && !/[1-9]/.test(length);
    if (field === `binTypes[${type}].capacity` || isZero || isBare(length)) {
      problems.stock.push({ row, cell: STOCK.length, text });
    }
  }
  problems.pieces = pieceProblems(error, failed, draft, text, t);
  return problems;
}

function pieceProblems(error: BinsightError, failed: Draft, draft: Draft, text: string, t: Words): CellProblem[] {
  const rowOfItem = filledRows(failed.pieces);
  // An edit replaces a row's array, so an array that is still there is a row that still has its problem.
  const currentRow = new Map(draft.pieces.map((cells, row) => [cells, row]));
  const problems = (error.items ?? []).flatMap((item) => {
    const cells = failed.pieces[rowOfItem[item]];
    const row = currentRow.get(cells);
    if (row === undefined) return [];
    if (error.code === "not-enough-bins") return { row, cell: PIECE.count, text: t("bad.leftOver") };
    const { room = "", name = "", limit } = error.details;
    const lacksUnit = /\d\s*$/.test(cells[PIECE.length]) && /\D$/.test(room);
    const own: Record<string, string> = {
      "bad-item-size": t("bad.length", { text: cells[PIECE.length] }),
      "item-too-large": t(lacksUnit ? "bad.tooLongBare" : "bad.tooLong", { room }),
      "item-over-class-limit": t("bad.overLimit", { name, limit }),
      "item-over-limit": t("bad.overLimit", { name, limit }),
    };
    const weight = failed.weights.findIndex((key) => key === name || error.details.field?.endsWith(`.${key}`));
    return { row, cell: weight < 0 ? PIECE.length : PIECE.weights + weight, text: own[error.reason] ?? text };
  });
  return problems.sort((a, b) => a.row - b.row);
}

export function joinProblems(a: Problems, b: Problems): Problems {
  return {
    pieces: [...a.pieces, ...b.pieces],
    stock: [...a.stock, ...b.stock],
    settings: { ...b.settings, ...a.settings },
  };
}

export function countProblems({ pieces, stock, settings }: Problems): number {
  return pieces.length + stock.length + Object.keys(settings).length;
}

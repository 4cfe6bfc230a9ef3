import type { Instance } from "../../bridge/types.js";
import { isBlank, type Rows } from "../../components/cells.js";
import { type Draft, PIECE, renumbered, toDraft } from "./draft.js";

/** The draft with the table's new rows, of which one may have been removed. */
export function withRows(draft: Draft, pieces: Rows, removed?: number): Draft {
  if (removed === undefined) return { ...draft, pieces };
  const moved = (row: number) => (row === removed ? undefined : row - Number(row > removed));
  return { ...draft, pieces, rules: renumbered(draft.rules, moved) };
}

/** An imported list in place of the draft's. Stock and saw stay as they were, unless the list names its own. */
export function withList(draft: Draft, instance: Instance): Draft {
  const list = toDraft(instance);
  const namesLength = hasOwnLength(list, draft);
  return {
    ...list,
    several: list.several || (draft.several && !namesLength),
    stock: list.several ? list.stock : draft.stock,
    capacity: namesLength ? list.capacity : draft.capacity,
    kerf: list.kerf || draft.kerf,
    trim: list.trim || draft.trim,
    maxItems: list.maxItems || draft.maxItems,
  };
}

/** Whether an instance is more than rows of pieces, so that it cannot be joined to another list. */
export function standsAlone(instance: Instance, draft: Draft): boolean {
  const list = toDraft(instance);
  const { weights, rules, several, kerf, trim, maxItems } = list;
  const marks = [weights.length, rules.classLimits, rules.conflicts, several, kerf, trim, maxItems];
  return marks.some(Boolean) || hasOwnLength(list, draft);
}

/** The reader fills in the draft's stock length where a file has none. */
function hasOwnLength({ capacity }: Draft, draft: Draft): boolean {
  return capacity !== "" && capacity !== stockLength(draft);
}

/** The draft with pasted pieces inserted before a row, or in its place if it is blank. */
export function withPasted(draft: Draft, instance: Instance, at: number): Draft {
  const pasted = toDraft(instance);
  const replaced = Number(isBlank(draft.pieces[at] ?? []));
  const moved = (row: number) =>
    row < at + replaced ? (row < at ? row : undefined) : row + pasted.pieces.length - replaced;
  return {
    ...draft,
    pieces: [...draft.pieces.slice(0, at), ...pasted.pieces, ...draft.pieces.slice(at + replaced)],
    hasClasses: draft.hasClasses || pasted.hasClasses,
    rules: renumbered(draft.rules, moved),
  };
}

export function withoutRules(draft: Draft): Draft {
  const pieces = draft.pieces.map((row) => row.slice(0, PIECE.class));
  return { ...draft, pieces, hasClasses: false, weights: [], rules: {} };
}

export function withoutPieces(draft: Draft): Draft {
  return withoutRules({ ...draft, name: undefined, pieces: [] });
}

/** Switches between one stock length and several. An empty side starts from the other's length. */
export function withSeveral(draft: Draft, several: boolean): Draft {
  if (!several) return { ...draft, several, capacity: draft.capacity || stockLength(draft) };
  return { ...draft, several, stock: draft.stock.length > 0 || !draft.capacity ? draft.stock : [[draft.capacity]] };
}

/** A stock length in use, for reading a file that names none. */
export function stockLength({ several, stock, capacity }: Draft): string {
  return (several ? (stock.find(([length]) => length)?.[0] ?? "") : capacity).trim();
}

import { type Draft, toDraft } from "./draft.js";
import type { Words } from "./wording.js";

/** The list that the view opens on. */
export function example(t: Words): Draft {
  return toDraft({
    capacity: "3600",
    kerf: "3",
    items: [
      { label: t("example.side"), size: "1800", count: 6 },
      { label: t("example.top"), size: "860", count: 3 },
      { label: t("example.shelf"), size: "824", count: 12 },
      { label: t("example.brace"), size: "395", count: 6 },
    ],
  });
}

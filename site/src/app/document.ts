export const VIEW_NAMES = ["solve", "cut", "learn", "race", "lab"] as const;
export type ViewName = (typeof VIEW_NAMES)[number];

export const FORMAT_VERSION = 1;

/** A view's state as it is saved to a file. */
export function toDocument(view: ViewName, state: unknown) {
  return { format: "binsight", version: FORMAT_VERSION, view, state };
}

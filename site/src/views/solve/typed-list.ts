import { parse } from "../../bridge/index.js";
import type { Instance, Notice } from "../../bridge/types.js";

/** Lets the reader judge the list alone; `measure` holds it against the bins. */
function capacityOf({ capacity, binTypes }: Instance) {
  return binTypes?.[0]?.capacity ?? capacity;
}

/** The items of a typed list, and what the reader has to say about it. */
export async function readList(
  text: string,
  within: Instance,
): Promise<Pick<Instance, "items"> & { notices: Notice[] }> {
  const notices: Notice[] = [];
  if (text.trim() === "") return { items: [], notices };
  const onWarning = (notice: Notice) => notices.push(notice);
  const [{ items }] = await parse(text, { capacity: capacityOf(within), format: "list", onWarning });
  return { items, notices };
}

/** Whether pasted text is, or could be, something other than a list: a table, a benchmark file, JSON. */
export async function isMoreThanList(text: string, within: Instance): Promise<boolean> {
  const [asList, asAnything] = await Promise.allSettled([
    readList(text, within),
    parse(text, { capacity: capacityOf(within) }),
  ]);
  if (asAnything.status === "rejected") return Boolean(asAnything.reason.details?.hint);
  const items = asAnything.value.map((instance) => instance.items);
  return asList.status === "rejected" || JSON.stringify(items) !== JSON.stringify([asList.value.items]);
}

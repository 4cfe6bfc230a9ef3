import { readFileSync } from "node:fs";
import { deflateSync, inflateSync } from "node:zlib";
import { expect } from "./page.js";

/** A link made as docs/formats.md describes, with none of the page's code. */
export function linkTo(route, state, version = 1) {
  return `#/${route}/${version}/${deflateSync(JSON.stringify(state)).toString("base64url")}`;
}

export function stateInLink(link) {
  const packed = new URL(link).hash.split("/")[3];
  return packed && JSON.parse(inflateSync(Buffer.from(packed, "base64url")).toString());
}

export function snapshot(page, view = "solve") {
  return page.locator(`binsight-${view}-view`).evaluate((element) => JSON.parse(JSON.stringify(element.snapshot())));
}

/** Polls what the page's first player shows; nothing while it is solving. */
export function expectShown(page) {
  return expect.poll(() =>
    page
      .locator("binsight-player")
      .first()
      .evaluate(({ trace, step, instance, options }) => {
        if (!trace) return {};
        const bins = trace.stateAt(step);
        return { instance, options, step, bins, count: bins.length, optimal: trace.result.optimal };
      }),
  );
}

export async function openFold(page, name) {
  await page.locator("summary", { hasText: name }).click();
}

export async function downloadFrom(page, button) {
  const [download] = await Promise.all([page.waitForEvent("download"), button.click()]);
  return readFileSync(await download.path());
}

export function openSaved(page, content) {
  const buffer = Buffer.isBuffer(content) ? content : Buffer.from(JSON.stringify(content));
  return page.locator("header input[type=file]").setInputFiles({ name: "work.json", mimeType: "", buffer });
}

export async function dropFile(page, name, text, target = page.locator("binsight-player")) {
  const dataTransfer = await page.evaluateHandle(
    ([name, text]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], name));
      return transfer;
    },
    [name, text],
  );
  await target.dispatchEvent("drop", { dataTransfer });
}

/** Every field that an instance can have. */
export const RICH_INSTANCE = {
  name: "shelves",
  items: [
    { size: "18 1/8", count: 2, label: `<b>"top" & 'rail'</b>`, class: "oak", uses: { kg: 3 } },
    { size: 30, label: "棚板", uses: { kg: 4.5 } },
    25,
    { size: 12, class: "oak" },
  ],
  classLimits: { oak: 40 },
  kerf: "1/8",
  trim: 1,
  maxItems: 3,
  limits: { kg: 8 },
  conflicts: [[1, 3]],
  binTypes: [
    { capacity: 96, cost: 9.5, label: "long" },
    { capacity: 48, cost: 4, count: 1 },
  ],
};

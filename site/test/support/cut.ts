import { expect } from "./page.js";
import { downloadFrom, dropFile } from "./solve-view.js";

/** Opens the cut list, on its example or on an instance, and gives the parts that tests work with. */
export async function openCutList(page, instance?) {
  await page.goto("./#/cut");
  const view = page.locator("binsight-cut-view");
  await expect(view.locator(".verdict")).toBeVisible();
  if (instance) await view.evaluate((element, instance) => element.restore({ instance }), instance);
  const button = (name) => view.getByRole("button", { name, exact: true });
  return {
    view,
    button,
    headline: view.locator(".outcome h2"),
    patterns: view.locator(".pattern"),
    field: (name) => view.getByRole("textbox", { name, exact: true }),
    cell: (column, row, table = "Pieces") => view.getByLabel(`${column}, row ${row} of ${table}`, { exact: true }),
    instance: () => view.evaluate((element) => element.snapshot().instance),
    saved: async (format) => String(await downloadFrom(page, button(`Save ${format}`))),
    drop: (name, text) => dropFile(page, name, text, view.locator(".outcome")),
    async paste(cell, text) {
      await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
      await page.evaluate((text) => navigator.clipboard.writeText(text), text);
      await cell.press("ControlOrMeta+v");
    },
  };
}

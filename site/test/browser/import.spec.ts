import { encode, workbook } from "../support/files.js";
import { expect, expectAccessible, expectNoSidewaysScroll, test } from "../support/page.js";

/** Opens the Solve view's import panel, and records its events. */
async function openPanel(page) {
  await page.goto("./#/solve");
  const panel = page.locator("binsight-import");
  await panel.evaluate((element) => {
    element.heard = [];
    element.addEventListener("import", ({ detail }) => element.heard.push(detail));
  });
  return {
    panel,
    choose: (name, data) =>
      panel.locator("input[type=file]").setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(data) }),
    heard: () => panel.evaluate((element) => element.heard),
    summary: panel.locator(".import-summary"),
    select: (name) => panel.getByRole("combobox", { name }),
  };
}

test("a dropped file is previewed with its count, its total and the rows skipped", async ({ page }) => {
  const { panel, heard, summary } = await openPanel(page);
  const bytes = [
    ...encode("Werkbank\nTeil;Länge (mm);Menge\n<b>Träger</b>;1.830;4\nStiel;912,5;8\nSumme;;12", "windows-1252"),
  ];
  const dataTransfer = await page.evaluateHandle((content) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([Uint8Array.from(content)], "bank.csv"));
    return transfer;
  }, bytes);
  await panel.locator(".import-zone").dispatchEvent("drop", { dataTransfer });

  await expect(summary).toHaveText("12 pieces, 14,620 mm in all");
  await expect(panel.getByRole("cell", { name: "<b>Träger</b>" })).toBeVisible();
  await expect(panel.locator(".warning")).toHaveText([/Line 1 .* skipped/, /Line 5 is a total/]);
  expect((await heard()).map(({ instance }) => instance.items[1])).toEqual([
    { size: "912.5 mm", count: 8, label: "Stiel" },
  ]);

  await page.setViewportSize({ width: 360, height: 800 });
  await panel.getByText("Read it differently").click();
  await expectNoSidewaysScroll(page);
  await expectAccessible(page);
  await panel.getByRole("button", { name: "Close" }).press("Enter");
  await expect(panel.getByRole("button", { name: "Choose a file…" })).toBeFocused();
});

test("nothing is imported until the person has settled each question", async ({ page }) => {
  const { panel, choose, heard, summary, select } = await openPanel(page);
  await choose("panels.csv", "Part;Length;Width;Qty\nDoor;1,250;400;2");
  await expect(panel.getByRole("alert")).toHaveText("Which column holds the sizes: “Length”, “Width”? Choose one.");
  await expect(panel.getByRole("cell", { name: "1,250" })).toBeVisible();
  await select("Size").selectOption("Length");
  await expect(panel.getByRole("alert")).toContainText("decimals or thousands");
  expect(await heard()).toEqual([]);

  await select("Decimal mark").selectOption(",");
  await expect(summary).toHaveText("2 pieces, 2.5 in all");
  await select("Quantity").selectOption("None");
  await expect(summary).toHaveText("1 piece, 1.25 in all");
  expect((await heard()).map(({ again }) => again)).toEqual([false, true]);
});

test("a sheet, an encoding and an instance can be chosen", async ({ page }) => {
  const { panel, choose, heard, summary, select } = await openPanel(page);
  await choose(
    "job.xlsx",
    workbook({
      Oak: [["Length"], [5]],
      Ash: [
        ["Length", "Qty"],
        [7, 3],
      ],
    }),
  );
  await select("Sheet").selectOption("Ash");
  await expect(summary).toHaveText("3 pieces, 21 in all");

  await choose("list.csv", encode("Label,Length\nПолка,5", "windows-1251"));
  await select("Encoding").selectOption("Windows-1251");
  await expect(panel.getByRole("cell", { name: "Полка" })).toBeVisible();

  await choose("binpack.txt", "2\nfirst\n10 1 1\n4\nsecond\n20 2 1\n5\n6");
  await select("Instance").selectOption("second");
  await expect(summary).toHaveText("2 pieces, 11 in all");
  expect((await heard()).at(-1).instance).toEqual({ name: "second", capacity: 20, bestKnown: 1, items: [5, 6] });
});

test("JSON is added up too, and questions are asked in Japanese", async ({ page }) => {
  const { panel, choose, summary } = await openPanel(page);
  await choose("job.json", JSON.stringify({ capacity: "6 m", items: ["1.2 m", { size: "450 mm", count: 2 }] }));
  await expect(summary).toHaveText("3 pieces, 2.1 m in all");
  await panel.evaluate((element) => {
    element.language = "ja";
    return element.read("1,250");
  });
  await expect(panel.getByRole("alert")).toContainText("1 つの数ですか");
});

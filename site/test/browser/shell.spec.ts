import { serveFolder } from "../../scripts/static-server.js";
import { expect, expectAccessible, expectNoSidewaysScroll, test } from "../support/page.js";
import { expectShown } from "../support/solve-view.js";

test("the tabs work by keyboard, and keep each view as it was", async ({ page }) => {
  await page.goto("./");
  await page.getByLabel("Item sizes").fill("60 60 60");
  for (const [name, view] of [
    ["Cut list", "cut"],
    ["Learn", "learn"],
    ["Race", "race"],
    ["Lab", "lab"],
    ["Solve", "solve"],
  ]) {
    const tab = page.getByRole("banner").getByRole("link", { name });
    await tab.press("Enter");
    await expect(page.locator(`binsight-${view}-view h1`)).toBeVisible();
    await expect(tab).toHaveAttribute("aria-current", "page");
    await expect(page).toHaveTitle(`${name} · binsight`);
  }
  await expectShown(page).toMatchObject({ count: 3 });
});

test.describe("in a Japanese browser, dark, on a phone", () => {
  test.use({ locale: "ja-JP", colorScheme: "dark", viewport: { width: 360, height: 640 } });

  test("the page follows the browser until the switches say otherwise", async ({ page }) => {
    const root = page.locator("html");
    await page.goto("./");
    await expectShown(page).toMatchObject({ count: 6 });
    await expect(root).toHaveAttribute("lang", "ja");
    await expect(root).toHaveCSS("background-color", "rgb(21, 24, 28)");
    await expect(page.locator("binsight-player")).toBeInViewport({ ratio: 0.9 });
    await expectNoSidewaysScroll(page);
    await expectAccessible(page);

    await page.getByLabel("言語").selectOption("en");
    await page.getByRole("button", { name: "Switch to light" }).click();
    await page.reload();
    await expect(page.getByLabel("Item sizes")).toBeVisible();
    await expect(root).toHaveCSS("background-color", "rgb(252, 252, 250)");
    await expectNoSidewaysScroll(page);
  });
});

test("every view runs under the documented content security policy", async ({ page }) => {
  const policy = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'";
  const server = await serveFolder("dist", {
    intercept: (_, response) => void response.setHeader("content-security-policy", policy),
  });
  const violations = [];
  page.on("console", (message) => /content security policy/i.test(message.text()) && violations.push(message.text()));
  await page.goto(server.url);
  await expectShown(page).toMatchObject({ count: 6 });
  for (const tab of await page.getByRole("banner").getByRole("link").all()) {
    await tab.click();
    await expect(page.locator("h1")).toBeVisible();
  }
  await server.close();
  expect(violations).toEqual([]);
});

import { availableParallelism } from "node:os";
import { parseArgs } from "node:util";
import { type Browser, chromium } from "@playwright/test";
import { chromiumLaunchOptions } from "../../scripts/chromium.js";
import { serveFolder } from "../../scripts/static-server.js";
import { isWhole } from "../../src/shared/checks.js";

export const summary = "the Lab's quick preset in Chromium, with one worker and with two [--rounds N]";

const TARGET_RATIO = 1.6;

export async function run(args: string[]): Promise<void> {
  const rounds = Number(parseArgs({ args, options: { rounds: { type: "string", default: "3" } } }).values.rounds);
  if (!isWhole(rounds, 1, 100)) throw new Error("--rounds is a whole number from 1 to 100.");
  const server = await serveFolder("dist");
  const browser = await chromium.launch(chromiumLaunchOptions());
  try {
    console.log(`Chromium ${browser.version()}, ${availableParallelism()} cores`);
    const ratios: number[] = [];
    for (let round = 1; round <= rounds; round++) {
      const one = await timeQuickPreset(browser, server.url, 1);
      const two = await timeQuickPreset(browser, server.url, 2);
      if (one.tables !== two.tables) throw new Error("One worker and two gave different tables.");
      ratios.push(one.seconds / two.seconds);
      console.log(`Round ${round}: ${one.seconds.toFixed(2)} s with one worker, ${two.seconds.toFixed(2)} s with two`);
    }
    const median = ratios.sort((a, b) => a - b)[Math.floor((rounds - 1) / 2)];
    console.log(
      `Median ratio ${median.toFixed(2)}; target ${TARGET_RATIO}: ${median >= TARGET_RATIO ? "met" : "missed"}`,
    );
    if (median < TARGET_RATIO) process.exitCode = 1;
  } finally {
    await browser.close();
    await server.close();
  }
}

/** From the click to the last result, the workers' start included. */
async function timeQuickPreset(browser: Browser, url: string, workers: number) {
  const page = await browser.newPage({ locale: "en-US", serviceWorkers: "block" });
  await page.goto(`${url}#/lab`);
  await page.getByLabel("Workers").selectOption(String(workers));
  // Timed inside the page, because polling from outside would take a share of the cores.
  const seconds = await page.locator("binsight-lab-view .start").evaluate(
    (controls) =>
      new Promise<number>((resolve, reject) => {
        const start = performance.now();
        new MutationObserver(() => {
          if (controls.textContent?.includes("Finished")) resolve((performance.now() - start) / 1000);
          if (controls.textContent?.includes("failed")) reject(new Error("The experiment failed."));
        }).observe(controls, { subtree: true, childList: true, characterData: true });
        controls.querySelector("button")?.click();
      }),
  );
  const tables = (await page.locator("table").allTextContents()).join();
  await page.close();
  return { seconds, tables };
}

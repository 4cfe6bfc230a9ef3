import { chromium } from "@playwright/test";
import { chromiumLaunchOptions } from "../../scripts/chromium.js";
import { serveFolder } from "../../scripts/static-server.js";
import { generate } from "../../src/bridge/index.js";
import type { BinsightPlayer } from "../../src/player/index.js";

export const summary = "frame and seek times of the player in Chromium, playing C2FFD + FI ([items], default 10,000)";

const PAGE = `<!doctype html><html lang="en"><script type="module" src="binsight-player.js"></script>
  <binsight-player construct="c2ffd" search="first" speed="4" style="height: 90vh"></binsight-player>`;
const SEEKS = 100;

export async function run([items = "10000"]: string[]): Promise<void> {
  const instance = await generate({ kind: "uniform", n: Number(items) });
  const server = await serveFolder("dist", {
    intercept: ({ url }, response) => url === "/" && Boolean(response.setHeader("content-type", "text/html").end(PAGE)),
  });
  const browser = await chromium.launch(chromiumLaunchOptions());
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    await page.goto(server.url);
    const player = page.locator("binsight-player");
    const steps = await player.evaluate(async (element: BinsightPlayer, json) => {
      element.instance = JSON.parse(json);
      await new Promise((resolve, reject) => {
        element.addEventListener("result", resolve);
        element.addEventListener("error", ({ detail }) => reject(detail));
      });
      return element.trace?.length ?? 0;
    }, JSON.stringify(instance));

    console.log(`${items} items, ${steps} steps, 1280 × 800, Chromium ${browser.version()}\n`);
    console.table({
      "frame, at rest": spread(await player.evaluate(frameTimes, false)),
      "frame, playing at 4×": spread(await player.evaluate(frameTimes, true)),
      "seek, until drawn": spread(await player.evaluate(seekTimes, SEEKS)),
    });
  } finally {
    await browser.close();
    await server.close();
  }
}

/** The times between animation frames: through the whole run, or for a second at rest as the baseline. */
async function frameTimes(player: BinsightPlayer, play: boolean): Promise<number[]> {
  const times: number[] = [];
  if (play) player.play();
  let last = await new Promise<number>(requestAnimationFrame);
  while (play ? player.playing : times.length < 60) {
    const now = await new Promise<number>(requestAnimationFrame);
    times.push(now - last);
    last = now;
  }
  return times;
}

/** Each seek leaps far, and counts until the browser has finished the frame that shows it. */
async function seekTimes(player: BinsightPlayer, count: number): Promise<number[]> {
  const goldenRatio = (Math.sqrt(5) - 1) / 2;
  const times: number[] = [];
  for (let index = 1; index <= count; index++) {
    await new Promise(requestAnimationFrame);
    const start = performance.now();
    player.seek(((index * goldenRatio) % 1) * (player.trace?.length ?? 0));
    await new Promise((resolve) => setTimeout(resolve));
    times.push(performance.now() - start);
  }
  return times;
}

function spread(times: number[]): Record<string, number> {
  const sorted = times.toSorted((a, b) => a - b);
  const at = (share: number) => Number(sorted[Math.round(share * (sorted.length - 1))].toFixed(1));
  return { samples: times.length, "median ms": at(0.5), "95% ms": at(0.95), "worst ms": at(1) };
}

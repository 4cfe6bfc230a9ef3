import { EXAMPLE, frames, part, pixels, seek, solved, stepOf, test } from "../support/host.js";
import { expect } from "../support/page.js";

/** First fit needs three bins; two exchanges bring it to two. */
const IMPROVABLE = 'capacity="10" items="4 4 6 6" construct="ff" search="best"';

test("it opens on the finished packing, with its figures, verdict and table", async ({ embed, page }) => {
  const player = await embed(`<binsight-player ${EXAMPLE}></binsight-player>`);
  await expect(part(player, "verdict")).toHaveText("Proved optimal. The total size alone needs at least 2 bins.");
  await expect(player.locator("dd")).toHaveText(["2", "2", "100", "0"]);
  await expect(player.locator("tbody td")).toHaveText(["8, 2", "10", "10", "4, 4, 1, 1", "10", "10"]);
  expect(await page.evaluate(() => [heard.result.map(({ bins }) => bins.length), heard.step])).toEqual([
    [2],
    [{ step: 6 }],
  ]);
});

test("buttons, scrubber and keys step through the run, and keys act only with the focus", async ({ embed, page }) => {
  const player = await embed(`<button>Other</button><binsight-player ${EXAMPLE}></binsight-player>`);
  await solved(player);
  await page.getByRole("button", { name: "Other" }).press("Home");
  expect(await stepOf(player)).toBe(6);

  await player.getByRole("button", { name: "Step back" }).click();
  expect(await stepOf(player)).toBe(5);
  await part(player, "scrubber").fill("2");
  await player.getByRole("button", { name: "Step forward" }).click();
  expect(await stepOf(player)).toBe(3);
  for (const [key, step] of [
    ["ArrowLeft", 2],
    ["Home", 0],
    ["ArrowLeft", 0],
    ["ArrowRight", 1],
    ["End", 6],
  ]) {
    await player.locator("canvas").press(key);
    expect(await stepOf(player), key).toBe(step);
  }
  await page.keyboard.press("-");
  await expect(part(player, "speed")).toHaveValue("0.5");
  await page.keyboard.press("Space");
  await expect(player.getByRole("button", { name: "Pause" })).toBeVisible();
  await page.keyboard.press("Space");
  await expect(player.getByRole("button", { name: "Play" })).toBeVisible();
});

test("autoplay plays to the end, and loop starts again", async ({ embed, page }) => {
  const player = await embed(`<binsight-player ${EXAMPLE} autoplay speed="20"></binsight-player>`);
  await expect(part(player, "verdict")).toBeVisible();
  const steps = await page.evaluate(() => heard.step.map(({ step }) => step));
  expect([steps[0], steps.at(-1)]).toEqual([0, 6]);
  expect(await player.evaluate((element) => element.playing)).toBe(false);

  await player.evaluate((element) => {
    element.setAttribute("loop", "");
    element.play();
  });
  await page.waitForFunction(() => heard.step.filter(({ step }) => step === 6).length >= 3);
});

for (const [construct, step, sentence] of [
  ["nf", 0, /^6 items wait to be packed\. Next fit \(NF\): Keeps one bin open/],
  ["nf", 2, "The next item, 7, does not fit in bin 1, which closes for good, so it opens bin 2."],
  ["ff", 3, "The next item, 2, goes into bin 1, the first with room for it."],
  ["bf", 3, "The next item, 2, goes into bin 2, the fullest with room for it."],
  ["ffd", 2, "The largest item left, 5, fits in no open bin, so it opens bin 2."],
  ["c2ffd", 5, "The largest item left, 1, opens bin 3, as no bin has both room and fewer than 2 items."],
  ["r2ffd", 3, "The largest item left, 2, goes into bin 2, the first that can take it and keep 2 free."],
]) {
  test(`the sentence explains step ${step} of ${construct}`, async ({ embed }) => {
    const attributes = `capacity="10" items="5 7 2 1 1 1" construct="${construct}" step="${step}"`;
    await expect(part(await embed(`<binsight-player ${attributes}></binsight-player>`), "sentence")).toHaveText(
      sentence,
    );
  });
}

test("the sentence explains an exchange, in the host's language as it changes", async ({ embed, page }) => {
  const player = await embed(`<binsight-player ${IMPROVABLE} step="5"></binsight-player>`);
  await expect(part(player, "sentence")).toHaveText(
    "4 moves from bin 1 to bin 2. Bin 2 fills from 6 to 10, which raises f. No pair of bins offered more.",
  );
  await seek(player, 6);
  await expect(part(player, "sentence")).toHaveText("6 moves from bin 3 to bin 1. Bin 3 is now empty: one bin fewer.");
  await page.evaluate(() => {
    document.documentElement.lang = "ja-JP";
  });
  await expect(part(player, "sentence")).toContainText("容器 3 が空になり");
  await player.evaluate((element) => element.setAttribute("lang", "en"));
  await expect(part(player, "sentence")).toContainText("Bin 3 is now empty");
});

test("a packing that is not proved says how far off it can be", async ({ embed }) => {
  const player = await embed('<binsight-player capacity="10" items="4 4 6 6" construct="ff"></binsight-player>');
  await expect(part(player, "verdict")).toContainText("At most 1 bin above the optimum.");
});

test("a step looks the same however it was reached", async ({ embed, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  const items = Array.from({ length: 120 }, (_, index) => 20 + ((index * 37) % 81)).join(" ");
  const player = await embed(
    `<binsight-player capacity="150" items="${items}" construct="c2ffd" search="first"></binsight-player>`,
  );
  await solved(player);
  await seek(player, 140);
  const leapt = [await pixels(player), await player.locator("tbody").innerText()];
  await player.evaluate((element) => {
    for (let step = 0; step < 140; step++) element.seek(step);
  });
  expect(await pixels(player)).not.toBe(leapt[0]);
  await seek(player, 140);
  expect([await pixels(player), await player.locator("tbody").innerText()]).toEqual(leapt);
});

for (const [reducedMotion, moves] of [
  ["no-preference", true],
  ["reduce", false],
]) {
  test(`with reduced motion at "${reducedMotion}", items ${moves ? "travel" : "arrive at once"}`, async ({
    embed,
    page,
  }) => {
    await page.emulateMedia({ reducedMotion });
    const player = await embed(`<binsight-player ${IMPROVABLE} step="4"></binsight-player>`);
    await solved(player);
    const [setOut, arrived] = await player.evaluate((element) => {
      const look = (...steps) => {
        for (const step of steps) element.seek(step);
        return element.shadowRoot.querySelector("canvas").toDataURL();
      };
      return [look(5), look(0, 5)];
    });
    expect(setOut !== arrived).toBe(moves);
    await seek(player, 4);
    await seek(player, 5);
    await expect.poll(() => pixels(player)).toBe(arrived);
  });
}

test("it rests while off screen, and plays on when back", async ({ embed, page }) => {
  const player = await embed(`<binsight-player ${EXAMPLE} autoplay loop speed="50"></binsight-player>
    <div style="height: 400vh"></div>`);
  await page.waitForFunction(() => heard.step.length > 2);
  await page.evaluate(() => scrollTo(0, 2000));
  await frames(page, 5);
  const heardSoFar = await page.evaluate(() => heard.step.length);
  await frames(page, 20);
  expect(await page.evaluate(() => heard.step.length)).toBe(heardSoFar);
  await player.scrollIntoViewIfNeeded();
  await page.waitForFunction((count) => heard.step.length > count, heardSoFar);
});

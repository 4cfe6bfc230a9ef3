import { defineConfig } from "@playwright/test";
import { chromiumLaunchOptions } from "./site/scripts/chromium.js";

export default defineConfig({
  forbidOnly: Boolean(process.env.CI),
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  reporter: "list",
  projects: [
    { name: "node", testDir: "site/test/node" },
    {
      name: "chromium",
      testDir: "site/test/browser",
      use: { launchOptions: chromiumLaunchOptions(), locale: "en-US", serviceWorkers: "block" },
    },
  ],
});

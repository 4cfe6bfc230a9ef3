import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** The headless shell comes first, as it opens pages in about half the time. */
const NAMES = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

/** Playwright's launch options for the browser in BINSIGHT_CHROMIUM, else on the path, else Playwright's own. */
export function chromiumLaunchOptions(): { executablePath?: string; args: string[] } {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  return {
    executablePath: process.env.BINSIGHT_CHROMIUM || onPath,
    args: ["--disable-quic", "--disable-background-networking", "--disable-component-update", "--disable-sync"],
  };
}

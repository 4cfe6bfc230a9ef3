import { keepForOffline } from "./hosting.js";
import { start } from "./start.js";

// The entry point of the hosted page, which index.html loads as app.js?v=<version>.
const version = new URL(import.meta.url).searchParams.get("v") ?? "";
const ownFile = (name: string) => new URL(`${name}?v=${version}`, import.meta.url).href;

const shell = start();
if (shell) {
  shell.offlineFile = ownFile("binsight-offline.html");
  keepForOffline(version, () => {
    shell.hasUpdate = true;
  });
}

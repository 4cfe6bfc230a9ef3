import "./theme.css";
import "./shell.css";
import { showBarePlayer } from "./bare-player.js";
import { splitFragment } from "./link.js";
import { restoreScheme } from "./preferences.js";
import { Shell } from "./shell.js";

await Promise.allSettled(["solve", "cut", "learn", "race", "lab"].map(async (name) => import(`../views/${name}/index.ts`)));

/** Fills the document. Returns the shell, unless the address asks for the bare player. */
export function start(): Shell | undefined {
  const fragment = splitFragment(location.hash);
  if (fragment?.route === "player") {
    showBarePlayer(fragment);
    return undefined;
  }
  restoreScheme();
  const shell = new Shell();
  document.body.replaceChildren(shell);
  return shell;
}

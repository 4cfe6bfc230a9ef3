import { mkdirSync, rmSync } from "node:fs";
import { buildLibrary } from "./build-library.js";
import { buildPage } from "./build-page.js";
import { buildSolver } from "./build-solver.js";

rmSync("dist", { recursive: true, force: true });
mkdirSync("dist");
await buildSolver();
await buildLibrary();
await buildPage();

import "./theme.css";
import "./shell.css";
import "./shell.js";

for (const name of ["solve", "cut", "learn", "race", "lab"]) import(`../views/${name}/index.ts`).catch(console.warn);

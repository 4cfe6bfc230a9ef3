import { execFile } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { chromium, expect, test } from "@playwright/test";
import { chromiumLaunchOptions } from "../../scripts/chromium.js";
import { serveFolder } from "../../scripts/static-server.js";
import { EXAMPLE, hostPage, solved } from "../support/host.js";

const CHECKOUT = resolve(".");
const NPM_QUIETLY = ["--prefer-offline", "--no-audit", "--no-fund", "--loglevel=error"];

const SOLVE = `import { solve } from "binsight";
  import "binsight/player";
  const answer = solve({ capacity: 10, items: [4, 8, 1, 4, 2, 1] }).then(({ bins }) => bins.length + " bins");`;

let scratch: string;
test.beforeAll(() => {
  scratch = mkdtempSync(join(tmpdir(), "binsight-package-"));
});
test.afterAll(() => rmSync(scratch, { recursive: true, force: true }));
test.describe.configure({ timeout: 300_000 });

async function run(cwd, command, ...args) {
  try {
    return (await promisify(execFile)(command, args, { cwd })).stdout.trim();
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}

function project(name, files) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  for (const [file, text] of Object.entries(files)) writeFileSync(join(folder, file), text);
  return folder;
}

/** A copy of the sources as they stand, so that no build here touches the dist/ that other tests read. */
async function copyOfSources(name) {
  const folder = project(name, {});
  const files = await run(CHECKOUT, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard");
  for (const file of files.split("\0").filter(existsSync)) cpSync(file, join(folder, file));
  return folder;
}

async function expectUsable(name, spec) {
  const app = project(name, {
    "package.json": '{ "private": true, "type": "module" }',
    "node.js": `${SOLVE} console.log(await answer);`,
    "main.js": `${SOLVE} answer.then((text) => { document.querySelector("output").textContent = text; });`,
    "index.html": hostPage(
      `<output></output><binsight-player ${EXAMPLE}></binsight-player>`,
      '<script type="module" src="main.js"></script>',
    ),
    "typed.ts": `import { type Result, solve } from "binsight";
      import "binsight/player";
      const player = document.createElement("binsight-player");
      player.addEventListener("result", (event) => event.detail satisfies Result);
      player.instance = { capacity: 10, items: [4] };
      // @ts-expect-error: no such search
      solve(player.instance, { search: "worst" });`,
  });
  await run(app, "npm", "install", ...NPM_QUIETLY, spec);
  expect(readdirSync(join(app, "node_modules")).filter((name) => !name.startsWith("."))).toEqual(["binsight"]);
  expect(await run(app, process.execPath, "node.js")).toBe("2 bins");

  const tool = (name) => join(CHECKOUT, "node_modules/.bin", name);
  await run(app, tool("tsc"), "--noEmit", "--strict", "--module", "nodenext", "--target", "es2022", "typed.ts");
  await run(app, tool("vite"), "build", "--base", "/app/");
  const server = await serveFolder(join(app, "dist"), { base: "/app/" });
  const browser = await chromium.launch(chromiumLaunchOptions());
  try {
    const page = await browser.newPage();
    await page.goto(server.url);
    await expect(page.locator("output")).toHaveText("2 bins");
    await solved(page.locator("binsight-player"));
  } finally {
    await browser.close();
    await server.close();
  }
}

test("the packed package works in Node, with TypeScript and in a Vite build", async () => {
  const sources = await copyOfSources("to-pack");
  cpSync("dist", join(sources, "dist"), { recursive: true });
  // npm runs "prepare" even with --ignore-scripts; the test below covers that build.
  await run(sources, "npm", "pkg", "delete", "scripts.prepare");
  const archive = await run(sources, "npm", "pack", "--silent");
  await expectUsable("from-archive", join(sources, archive));
});

test("so does the package installed from a git URL, which builds itself", async () => {
  const sources = await copyOfSources("repository");
  const git = (...args) =>
    run(sources, "git", "-c", "user.name=test", "-c", "user.email=test@example.invalid", ...args);
  await git("init");
  await git("add", ".");
  await git("commit", "--no-verify", "--no-gpg-sign", "-m", "Sources");
  await expectUsable("from-git", `git+${pathToFileURL(sources)}`);
});

test("core works from another Go module", async () => {
  const module = "github.com/binsight/binsight";
  const app = project("go-user", {
    "go.mod": `module example.com/user\n\ngo 1.25\n\nrequire ${module} v0.0.0\n\nreplace ${module} => ${JSON.stringify(CHECKOUT)}\n`,
    "main.go": `package main

      import ("context"; "fmt"; "${module}/core")

      func main() {
        instance := core.Instance{Capacity: "10", Items: core.Items(4, 8, 1, 4, 2, 1)}
        result, err := core.Solve(context.Background(), instance, core.Options{})
        if err != nil { panic(err) }
        fmt.Println(len(result.Bins), result.Optimal)
      }`,
  });
  expect(await run(app, "go", "run", "-mod=mod", ".")).toBe("2 true");
});

import { serveFolder } from "./static-server.js";

const USUAL_PORT = 8080;
const chosen = process.env.PORT;

try {
  const server = chosen
    ? await serveFolder("dist", { port: Number(chosen) })
    : await serveFolder("dist", { port: USUAL_PORT }).catch(() => serveFolder("dist"));
  console.log(`binsight is running at ${server.url}`);
} catch (error) {
  console.error(`binsight: cannot serve on port ${chosen}: ${(error as Error).message}`);
  process.exit(1);
}

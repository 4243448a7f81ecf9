// Serves dist/index.html on localhost, at any path.

import { readFile } from "node:fs/promises";
import { createServer } from "node:http";

const PAGE = new URL("../dist/index.html", import.meta.url);
const port = Number(process.argv[2]);

createServer((_, response) => {
  readFile(PAGE).then(
    (page) => response.writeHead(200, { "content-type": "text/html; charset=utf-8" }).end(page),
    () => response.writeHead(503).end("The page is being built. Try again shortly."),
  );
})
  .on("error", (error) => {
    console.error(`highwater: port ${port} cannot be used (${error.message}). Set PORT to another.`);
    process.exitCode = 1;
  })
  .listen(port, "127.0.0.1", () => console.log(`highwater: serving http://localhost:${port}/ until Ctrl-C`));

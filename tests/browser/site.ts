// A static server as the manual asks for one: any folder, compressed, and with the usual types.

import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { gzipSync } from "node:zlib";

const TYPES = {
  ".js": "text/javascript",
  ".css": "text/css",
  ".wasm": "application/wasm",
  ".html": "text/html",
  ".txt": "text/plain",
  ".svg": "image/svg+xml",
  ".json": "application/json",
};
const PLACE = "/lectures/fem/";

/** `alter` may change or delay a file's content, give a whole answer, or give nothing to drop the connection. */
export async function host(folder, alter = (_name, content) => content) {
  const packed = new Map();
  const server = createServer(async (request, response) => {
    const name = request.url.split("?")[0].replace(PLACE, "") || "index.html";
    const file = join(folder, name);
    if (!request.url.startsWith(PLACE) || !existsSync(file)) return response.writeHead(404).end();
    const content = await alter(name, readFileSync(file));
    if (!content) return request.socket.destroy();
    if (content.status)
      return response.writeHead(content.status, content.headers).end(content.body);
    const type = TYPES[extname(name)] ?? "application/octet-stream";
    if (!request.headers["accept-encoding"]?.includes("gzip"))
      return response.writeHead(200, { "content-type": type }).end(content);
    if (!packed.has(name) || !name.startsWith("assets/")) packed.set(name, gzipSync(content));
    response.writeHead(200, { "content-type": type, "content-encoding": "gzip" });
    response.end(packed.get(name));
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  return {
    address: `http://127.0.0.1:${server.address().port}${PLACE}`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}

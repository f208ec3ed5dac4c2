import { once } from "node:events";
import { createReadStream, existsSync, statSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { clipPath } from "./server.ts";

const TYPES = {
  ".mp4": "video/mp4",
  ".webm": "video/webm",
  ".m3u8": "application/vnd.apple.mpegurl",
  ".mpd": "application/dash+xml",
  ".js": "text/javascript",
};

/** A MediaSource player with no playlist, which can only be recorded. */
export const FED_BY_SCRIPT = `<video controls></video><script>
  const source = new MediaSource();
  source.onsourceopen = async () => {
    const buffer = source.addSourceBuffer('video/webm; codecs="vp9,opus"');
    buffer.onupdateend = () => source.endOfStream();
    buffer.appendBuffer(await (await fetch("/clip.webm")).arrayBuffer());
  };
  document.querySelector("video").src = URL.createObjectURL(source);
</script>`;

export function sendFile(request, response, path, headers = {}) {
  const { size } = statSync(path);
  const [, first, last] = /bytes=(\d+)-(\d*)/.exec(request.headers.range ?? "") ?? [];
  const [start, end] = [Number(first ?? 0), Math.min(Number(last || size), size - 1)];
  response.writeHead(first ? 206 : 200, {
    "content-type": TYPES[extname(path)] ?? "application/octet-stream",
    "content-length": end + 1 - start,
    "accept-ranges": "bytes",
    "cache-control": "no-store",
    ...(first && { "content-range": `bytes ${start}-${end}/${size}` }),
    ...headers,
  });
  const file = createReadStream(path, { start, end });
  file.pipe(response);
  response.on("close", () => file.destroy());
}

/** A website on loopback. `url` and `otherUrl` reach it as two different sites. */
export async function startSite() {
  const routes = new Map();
  const folders = [clipPath("")];
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, "http://site");
    const file = folders
      .map((folder) => join(folder, pathname))
      .find((path) => existsSync(path) && statSync(path).isFile());
    if (routes.has(pathname)) {
      routes.get(pathname)(request, response);
    } else if (file) {
      sendFile(request, response, file);
    } else {
      response.writeHead(404).end();
    }
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address();
  const url = `http://127.0.0.1:${port}`;
  return {
    url,
    otherUrl: `http://localhost:${port}`,
    routes,
    folders,
    /** Adds a page, and gives its address. */
    page(body, { path = `/page-${routes.size}`, title = "Launch cut", headers = {} } = {}) {
      const html = `<!doctype html><meta charset="utf-8"><title>${title}</title>${body}`;
      routes.set(path, (_, response) =>
        response.writeHead(200, { "content-type": "text/html", ...headers }).end(html),
      );
      return url + path;
    },
    close() {
      server.closeAllConnections();
      server.close();
    },
    reopen: () => once(server.listen(port, "127.0.0.1"), "listening"),
  };
}

import { once } from "node:events";
import { createServer, request as forward } from "node:http";
import { connect } from "node:net";
import { onTestFinished } from "vitest";

/** A reverse proxy on loopback, which is sound but for the faults that it is given. A test can change them. */
export async function startProxy(serverUrl, faults = {}) {
  const { port } = new URL(serverUrl);
  const sockets = new Set();
  const proxy = {
    url: "",
    dropsUpgrade: false,
    /** Lower-case names of request headers that it does not pass on. */
    dropsHeaders: [],
    addsForwardedFor: true,
    maxBodyBytes: Number.POSITIVE_INFINITY,
    /** Refuses a large body by closing the connection, in place of a 413. */
    resets: false,
    /** May return a status to answer with, in the server's place. */
    intercept: (_request) => undefined,
    responseHeaders: {},
    /** Every request that was passed on. */
    passed: [],
    ...faults,
  };

  function headersOf({ headers, socket }, dropped) {
    const hops = [headers["x-forwarded-for"], proxy.addsForwardedFor && socket.remoteAddress].filter(Boolean);
    const all = { ...headers, ...(hops.length > 0 && { "x-forwarded-for": hops.join(", ") }) };
    return Object.entries(all).filter(([name]) => ![...dropped, ...proxy.dropsHeaders].includes(name));
  }

  const listener = createServer((request, response) => {
    const { method, url: path } = request;
    const bytes = Number(request.headers["content-length"] ?? 0);
    const status = bytes > proxy.maxBodyBytes ? 413 : proxy.intercept(request);
    if (status === 413 && proxy.resets) {
      return request.socket.resetAndDestroy();
    }
    if (status) {
      return response.writeHead(status, proxy.responseHeaders).end("<html>Refused</html>");
    }
    proxy.passed.push({ method, path, bytes });
    const headers = Object.fromEntries(headersOf(request, []));
    const onward = forward({ host: "127.0.0.1", port, method, path, headers }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode, { ...answer.headers, ...proxy.responseHeaders })),
    );
    request.pipe(onward).on("error", () => response.destroy());
  });
  listener.on("upgrade", (request, near) => {
    const far = connect(port, "127.0.0.1");
    const headers = headersOf(request, proxy.dropsUpgrade ? ["upgrade", "connection"] : []);
    far.write(
      [`GET ${request.url} HTTP/1.1`, ...headers.map((pair) => pair.join(": ")), "\r\n"].join("\r\n"),
    );
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      from.pipe(to);
      from.on("error", () => to.destroy()).on("close", () => to.end());
    }
  });
  listener.on("connection", (socket) => sockets.add(socket));
  await once(listener.listen(0, "127.0.0.1"), "listening");
  proxy.url = `http://127.0.0.1:${listener.address().port}`;
  onTestFinished(() => {
    listener.close();
    for (const socket of sockets) {
      socket.destroy();
    }
  });
  return proxy;
}

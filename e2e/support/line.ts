import { once } from "node:events";
import { connect, createServer } from "node:net";

/** A device's own way to the server, which a test can cut, or have cut itself after so many bytes. */
export async function openLine(serverUrl) {
  const sockets = new Set();
  const line = {
    url: "",
    isCut: false,
    sentBytes: 0,
    cutAfterBytes: Number.POSITIVE_INFINITY,
    socketsOpened: 0,
    cut() {
      line.isCut = true;
      for (const socket of sockets) {
        socket.destroy();
      }
    },
    mend() {
      line.isCut = false;
      line.cutAfterBytes = Number.POSITIVE_INFINITY;
    },
    close() {
      line.cut();
      listener.close();
    },
  };
  const listener = createServer((near) => {
    if (line.isCut) {
      near.destroy();
      return;
    }
    const far = connect(new URL(serverUrl).port, "127.0.0.1");
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(from);
      from.pipe(to);
      from.on("error", () => to.destroy());
      from.on("close", () => sockets.delete(from) && to.end());
    }
    near.on("data", (bytes) => {
      line.sentBytes += bytes.length;
      line.socketsOpened += Number(bytes.toString("latin1", 0, 10) === "GET /sync/");
      if (line.sentBytes > line.cutAfterBytes) {
        line.cut();
      }
    });
  });
  await once(listener.listen(0, "127.0.0.1"), "listening");
  line.url = `http://127.0.0.1:${listener.address().port}`;
  return line;
}

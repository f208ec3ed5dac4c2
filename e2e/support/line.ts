import { once } from "node:events";
import { connect, createServer } from "node:net";
import { Transform } from "node:stream";

/** A device's own way to the server, which a test can cut, or have cut itself after so many bytes. */
export async function openLine(serverUrl) {
  const sockets = new Set();
  const line = {
    url: "",
    isCut: false,
    sentBytes: 0,
    cutAfterBytes: Number.POSITIVE_INFINITY,
    /** The one connection that passes this count stays open, and carries nothing more. */
    stallAfterBytes: Number.POSITIVE_INFINITY,
    /** From `paceAt`, for what new connections send. */
    pace: undefined,
    /** The same for what they receive. */
    answerPace: undefined,
    isHung: false,
    socketsOpened: 0,
    /** Leaves every connection open and takes new ones, but carries nothing, like a train's Wi-Fi in a tunnel. */
    hang() {
      line.isHung = true;
      for (const socket of sockets) {
        socket.unpipe().pause();
      }
    },
    cut() {
      line.isCut = true;
      for (const socket of sockets) {
        socket.destroy();
      }
    },
    mend() {
      if (line.isHung) {
        line.cut();
      }
      line.isHung = false;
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
    if (line.isHung) {
      sockets.add(near.on("error", () => near.destroy()).on("close", () => sockets.delete(near)));
      return;
    }
    const far = connect(new URL(serverUrl).port, "127.0.0.1");
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(from);
      const pace = from === near ? line.pace : line.answerPace;
      (pace ? from.pipe(pace()) : from).pipe(to);
      from.on("error", () => to.destroy());
      from.on("close", () => sockets.delete(from) && to.end());
    }
    near.on("data", (bytes) => {
      line.sentBytes += bytes.length;
      line.socketsOpened += Number(bytes.toString("latin1", 0, 10) === "GET /sync/");
      if (line.sentBytes > line.stallAfterBytes && bytes.length > 10_000) {
        line.stallAfterBytes = Number.POSITIVE_INFINITY;
        near.unpipe(far).pause();
      }
      if (line.sentBytes > line.cutAfterBytes) {
        line.cut();
      }
    });
  });
  await once(listener.listen(0, "127.0.0.1"), "listening");
  line.url = `http://127.0.0.1:${listener.address().port}`;
  return line;
}

/** Makes streams that together pass so many bytes a second. Time that the line stands idle is not made up for. */
export function paceAt(bytesPerSecond) {
  let freeAt = 0;
  return () =>
    new Transform({
      transform(bytes, _, done) {
        // A timer fires a little late, which must not count as idling.
        freeAt = Math.max(freeAt, performance.now() - 10) + (bytes.length / bytesPerSecond) * 1000;
        setTimeout(done, freeAt - performance.now(), null, bytes);
      },
    });
}

// Puts a browser far from the server: behind a line with delay and jitter, and with a system clock that is wrong.
import { once } from "node:events";
import { connect, createServer } from "node:net";

/** Passes bytes on after `delay` ms, give or take `jitter`, and in order, as TCP does. */
function carry(from, to, delay, jitter) {
  let arrived = Promise.resolve();
  function later(arrive) {
    const due = new Promise((resolve) => setTimeout(resolve, delay + jitter * (2 * Math.random() - 1)));
    arrived = arrived.then(() => due).then(() => void arrive());
  }
  from.on("data", (bytes) => later(() => to.write(bytes)));
  from.on("close", () => later(() => to.end()));
  from.on("error", () => to.destroy());
}

/** A way to the server that delays each direction of every connection, websockets included. */
export async function openDelayedLine(serverUrl, { delay = 100, jitter = 20 } = {}) {
  const sockets = [];
  const listener = createServer({ noDelay: true }, (near) => {
    const far = connect({ port: Number(new URL(serverUrl).port), host: "127.0.0.1", noDelay: true });
    sockets.push(near, far);
    carry(near, far, delay, jitter);
    carry(far, near, delay, jitter);
  });
  await once(listener.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${listener.address().port}`,
    close() {
      listener.close();
      for (const socket of sockets) {
        socket.destroy();
      }
    },
  };
}

/** In the page: makes the system clock wrong by so many milliseconds. `trueOrigin` keeps the real `timeOrigin`. */
export function setWrongClock(error) {
  const TrueDate = Date;
  const now = () => TrueDate.now() + error;
  window.trueOrigin = performance.timeOrigin;
  Object.defineProperty(performance, "timeOrigin", { value: window.trueOrigin + error });
  window.Date = new Proxy(TrueDate, {
    construct: (target, args, newTarget) =>
      Reflect.construct(target, args.length ? args : [now()], newTarget),
    get: (target, key) => (key === "now" ? now : target[key]),
  });
}

import { once } from "node:events";
import { createServer } from "node:net";

/** For programs that cannot take port 0. Below the range that the system hands out, so none is taken meanwhile. */
export async function freePort() {
  const port = 10_000 + Math.floor(Math.random() * 20_000);
  const probe = createServer().listen(port, "127.0.0.1");
  const isFree = await once(probe, "listening").then(
    () => true,
    () => false,
  );
  await new Promise((resolve) => probe.close(resolve));
  return isFree ? port : freePort();
}

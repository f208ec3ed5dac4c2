// Chromium with no Playwright attached. Playwright's debugger keeps copies of the responses that a page or worker
// receives, which would be counted as the product's memory.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFile, rm } from "node:fs/promises";
import { join } from "node:path";
import { expect } from "@playwright/test";
import WebSocket from "ws";
import { CHROMIUM_OPTIONS } from "../support/chromium.ts";
import { DIST } from "../support/server.ts";

async function connect(url) {
  const socket = new WebSocket(url);
  await once(socket, "open");
  const waiting = new Map();
  socket.on("message", (text) => {
    const message = JSON.parse(String(text));
    waiting.get(message.id)?.(message);
  });
  return async (method, params = {}, sessionId = undefined) => {
    const id = waiting.size + 1;
    socket.send(JSON.stringify({ id, method, params, sessionId }));
    const { result, error } = await new Promise((resolve) => waiting.set(id, resolve));
    return error ? Promise.reject(new Error(`${method}: ${error.message}`)) : result;
  };
}

/** Opens a page in a profile that has the extension. */
export async function launchBare(profile, url) {
  const portFile = join(profile, "DevToolsActivePort");
  await rm(portFile, { force: true });
  const args = [
    ...CHROMIUM_OPTIONS.args,
    ...["--headless", "--no-sandbox", "--no-first-run", "--disable-background-networking"],
    ...[`--user-data-dir=${profile}`, `--load-extension=${DIST}/extension`, "--remote-debugging-port=0"],
  ];
  const child = spawn(CHROMIUM_OPTIONS.executablePath, [...args, "about:blank"], { stdio: "ignore" });
  const exited = once(child, "exit");
  const readPort = () => readFile(portFile, "utf8").catch(() => "");
  await expect.poll(readPort).toContain("/devtools/");
  const send = await connect(`ws://127.0.0.1:${(await readPort()).replace("\n", "")}`);
  // An extension's page cannot open before the extension has loaded.
  const readTargets = async () => (await send("Target.getTargets")).targetInfos.map((target) => target.url);
  await expect
    .poll(readTargets)
    .toContainEqual(expect.stringMatching(/^chrome-extension:.*\/background\.js$/));
  const { targetId } = await send("Target.createTarget", { url });
  const { sessionId } = await send("Target.attachToTarget", { targetId, flatten: true });
  return {
    send,
    async evaluate(expression) {
      const options = { expression, awaitPromise: true, returnByValue: true };
      return (await send("Runtime.evaluate", options, sessionId)).result.value;
    },
    async close() {
      child.kill("SIGINT");
      await exited;
    },
  };
}

// Drives WebKitGTK over plain WebDriver. Its window is always private, and it plays through GStreamer.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { freePort } from "../setup/free-port.js";
import { TOOLS } from "../setup/tools.js";
import { test as base, expect } from "./test.ts";

export const KEYS = { escape: "\uE00C", enter: "\uE007", control: "\uE009" };

/** In the page: the element that matches `selector`, and whose label or text is `name` if one is given. */
function findElement(selector, name) {
  return [...document.querySelectorAll(selector)].find(
    (element) => !name || (element.getAttribute("aria-label") ?? element.textContent).trim() === name,
  );
}

/** In the page: whether the element takes clicks and has stopped moving. WebDriver checks neither before it clicks. */
async function isSteady(element) {
  const place = () => JSON.stringify(element.getBoundingClientRect());
  const before = place();
  await new Promise((resolve) => setTimeout(resolve, 150));
  return (
    element.isConnected &&
    place() === before &&
    (getComputedStyle(document.body).pointerEvents !== "none" || element.closest("[role=dialog]") !== null)
  );
}

function windowOf(send) {
  /** Runs a function in the page, and waits for it if it is async. */
  const evaluate = (act, ...args) => send("/execute/sync", { script: `return (${act})(...arguments)`, args });
  const poll = (act, ...args) => expect.poll(() => evaluate(act, ...args), { intervals: [100] });

  async function find(selector, name = "", isReady = (_) => true) {
    // One script, since WebDriver throws if it is passed an element that has been replaced meanwhile.
    const findReady = `async (...wanted) => {
      const element = (${findElement})(...wanted);
      return element && (await (${isReady})(element)) ? element : null;
    }`;
    let found;
    const look = async () => {
      found = await evaluate(findReady, selector, name);
      return found;
    };
    await expect.poll(look, { message: `${selector} ${name}`, intervals: [100] }).toBeTruthy();
    return `/element/${Object.values(found)[0]}`;
  }

  return {
    send,
    evaluate,
    poll,
    goto: (url) => send("/url", { url }),
    expectText: (text) => poll(() => document.body.textContent).toContain(text),
    click: async (selector, name?) => send(`${await find(selector, name, isSteady)}/click`, {}),
    /** Types into a field, or picks the file at that path. */
    type: async (selector, text) => send(`${await find(selector)}/value`, { text }),
    /** Pastes over a field's text as a user would, since WebKit does not let a page read the clipboard. */
    async paste(selector) {
      await send(`${await find(selector)}/value`, { text: `${KEYS.control}av` });
      return evaluate((wanted) => document.querySelector(wanted).value, selector);
    },
  };
}

export const test = base.extend({
  async webkit({ folder }, use) {
    const display = spawn("Xvfb", ["-displayfd", "1", "-screen", "0", "1280x900x24", "-nolisten", "tcp"], {
      stdio: ["ignore", "pipe", "ignore"],
    });
    const [displayNumber] = await once(display.stdout, "data");
    const port = await freePort();
    // A process group of its own, so that the browser and its helper processes can be ended with it.
    const driver = spawn(TOOLS.webkit.find(), [`--port=${port}`], {
      detached: true,
      stdio: "ignore",
      env: {
        ...process.env,
        DISPLAY: `:${String(displayNumber).trim()}`,
        XDG_CACHE_HOME: join(folder, "cache"),
        XDG_CONFIG_HOME: join(folder, "config"),
        XDG_DATA_HOME: join(folder, "share"),
        NO_AT_BRIDGE: "1",
      },
    });
    async function send(path, body?) {
      const request = body && { method: "POST", body: JSON.stringify(body) };
      const response = await fetch(`http://127.0.0.1:${port}${path}`, request);
      const { value } = await response.json();
      if (!response.ok) {
        throw new Error(`WebDriver ${path}: ${value.error} ${value.message}`);
      }
      return value;
    }
    try {
      await expect(() => send("/status")).toPass({ intervals: [50], timeout: 20_000 });
      const { sessionId } = await send("/session", { capabilities: {} });
      await use(windowOf((path, body) => send(`/session/${sessionId}${path}`, body)));
    } finally {
      process.kill(-driver.pid, "SIGKILL");
      display.kill();
    }
  },
});

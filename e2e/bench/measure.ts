import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { test } from "@playwright/test";
import { PEER_NODE_FOLDER } from "../setup/conda-forge.js";
import { freePort } from "../setup/free-port.js";
import { untilListening } from "../support/nginx.ts";

export function percentile(values, share) {
  return values.toSorted((first, second) => first - second)[Math.floor(share * (values.length - 1))];
}

export const median = (values) => percentile(values, 0.5);

/**
 * Runs each contender once a round, so that a noisy moment falls on all alike, and gives the medians.
 * A contender that gives an object gets the median of each field.
 */
export async function inTurns(rounds, contenders) {
  const samples = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const [name, run] of Object.entries(contenders)) {
      samples[name].push(await run(round));
    }
  }
  const middle = (list) =>
    typeof list[0] === "number"
      ? median(list)
      : Object.fromEntries(
          Object.keys(list[0]).map((field) => [field, median(list.map((sample) => sample[field]))]),
        );
  return Object.fromEntries(Object.entries(samples).map(([name, list]) => [name, middle(list)]));
}

const round = (value) => Number(value.toPrecision(3)).toLocaleString("en");

/** One row of the table. The target is a ratio (`atLeast`, `atMost`), a bound on our figure (`under`, `over`), or absent. */
export function report(work, unit, ours, [peer, theirs] = [], { atLeast, atMost, under, over } = {}) {
  const ratio = ours / theirs;
  const [target, isMet] =
    (atLeast && [`≥ ${atLeast}×`, ratio >= atLeast]) ||
    (atMost && [`≤ ${atMost}×`, ratio <= atMost]) ||
    (under && [`≤ ${round(under)} ${unit}`, ours <= under]) ||
    (over && [`≥ ${round(over)} ${unit}`, ours >= over]) ||
    [];
  const cells = [
    work,
    `${round(ours)} ${unit}`,
    peer && `${peer}: ${round(theirs)}`,
    peer && `${ratio.toFixed(2)}×`,
    target,
    target && (isMet ? "yes" : "**no**"),
  ];
  test
    .info()
    .annotations.push({ type: "row", description: `| ${cells.map((cell) => cell ?? "").join(" | ")} |` });
}

/** A field of /proc/<pid>/status, in MB. */
export function memoryOf(pid, field = "VmRSS") {
  const status = existsSync(`/proc/${pid}`) ? readFileSync(`/proc/${pid}/status`, "utf8") : "";
  return (Number(new RegExp(`${field}:\\s+(\\d+)`).exec(status)?.[1] ?? 0) * 1024) / 1e6;
}

export async function startPeer(name, ...args) {
  const port = await freePort();
  const child = spawn(
    name === "hocuspocus" ? `${PEER_NODE_FOLDER}/bin/node` : process.execPath,
    [fileURLToPath(new URL(`peers/${name}.js`, import.meta.url)), port, ...args],
    { stdio: ["ignore", "ignore", "inherit"] },
  );
  const exited = once(child, "exit");
  await untilListening(port, child);
  return { url: `http://127.0.0.1:${port}`, pid: child.pid, stop: () => child.kill() && exited };
}

/** Resolves when each device's document has it. */
export function untilAll(devices, hasArrived) {
  return Promise.all(
    devices.map(
      ({ doc }) =>
        new Promise((resolve) => {
          const check = () => hasArrived(doc) && resolve(doc.off("afterAllTransactions", check));
          doc.on("afterAllTransactions", check);
          check();
        }),
    ),
  );
}

/** The seconds of processor time that a process has used. */
export function processorTimeOf(pid) {
  const [user, system] = readFileSync(`/proc/${pid}/stat`, "utf8").split(") ")[1].split(" ").slice(11, 13);
  return (Number(user) + Number(system)) / 100;
}

export async function secondsFor(work) {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

/** From the toolbar click until the popup marks itself as usable. It gives the popup too. */
export async function timePopup(device, page) {
  await device.stopWorker();
  await sleep(700);
  const clickedAt = await device.clickToolbar(page);
  // Attaching a debugger costs more than opening the popup, so it waits until that is over.
  await sleep(1500);
  const popup = await device.attachToPopup();
  const readyAt = await popup.evaluate(
    () => performance.timeOrigin + performance.getEntriesByName("ready to share")[0].startTime,
  );
  return { popup, open: readyAt - clickedAt };
}

import { execFile } from "node:child_process";
import { CLI, PLAIN_ENV } from "./server.ts";

/** Runs a command of the built product to its end. */
export function reelpass(args, { env = {}, input = "" } = {}) {
  return new Promise((resolve) => {
    const child = execFile(
      process.execPath,
      [CLI, ...args],
      { env: { ...PLAIN_ENV, ...env } },
      (error, stdout, stderr) => resolve({ code: error?.code ?? 0, stdout, stderr }),
    );
    child.stdin.end(input);
  });
}

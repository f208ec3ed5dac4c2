// Ends child processes when this process ends, even by SIGKILL, which no handler can catch.
//
// One shell is sent the list of running children whenever it changes. Its input closes when this process
// dies, and it then kills the last list. On Windows, Node's job object does the same.

import { type ChildProcess, spawn } from "node:child_process";
import type { Socket } from "node:net";

/** Ignores the signals that a terminal or a supervisor sends to a whole group, in order to outlive its parent. */
const WATCHER = `trap '' HUP INT TERM
while read -r line; do pids=$line; done
[ -z "$pids" ] || kill -9 $pids`;

const running = new Set<number>();
let watcher: Socket | undefined;

function startWatcher(): Socket | undefined {
  const shell = spawn("/bin/sh", ["-c", WATCHER], { stdio: ["pipe", "ignore", "ignore"] });
  const input = (shell.stdin ?? undefined) as Socket | undefined;
  // The next list starts another.
  const forget = () => {
    watcher = watcher === input ? undefined : watcher;
  };
  shell.on("error", forget).on("exit", forget).unref();
  return input?.on("error", forget).unref();
}

function sendList(): void {
  watcher ??= startWatcher();
  watcher?.write(`${[...running].join(" ")}\n`);
}

export function endWithParent(child: ChildProcess): void {
  const { pid } = child;
  if (pid === undefined || process.platform === "win32") {
    return;
  }
  running.add(pid);
  sendList();
  child.once("exit", () => {
    running.delete(pid);
    sendList();
  });
}

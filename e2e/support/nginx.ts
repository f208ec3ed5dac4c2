import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFile } from "node:fs/promises";
import { connect } from "node:net";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { TOOLS } from "../setup/tools.js";

export async function untilListening(port, child) {
  for (;;) {
    const socket = connect(port, "127.0.0.1");
    const isUp = await once(socket, "connect").then(
      () => true,
      () => false,
    );
    socket.destroy();
    if (isUp) {
      return;
    }
    if (child.exitCode !== null) {
      throw new Error(`${child.spawnfile} stopped before it listened`);
    }
    await sleep(20);
  }
}

/** One nginx process, with `config` as its http block and all its files in `folder`. Gives a function that stops it. */
export async function startNginx(folder, port, config) {
  const temporary = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map(
    (name) => `${name}_temp_path ${folder}/nginx-${name};`,
  );
  const path = join(folder, "nginx.conf");
  await writeFile(
    path,
    `daemon off; master_process off; error_log stderr crit; pid ${folder}/nginx.pid; events {} http { access_log off; ${temporary.join(" ")}\n${config} }`,
  );
  const nginx = spawn(TOOLS.nginx.find(), ["-e", "stderr", "-c", path], {
    stdio: ["ignore", "ignore", "inherit"],
  });
  const exited = once(nginx, "exit");
  await untilListening(port, nginx);
  return () => nginx.kill() && exited;
}

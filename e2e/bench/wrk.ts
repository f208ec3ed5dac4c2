import { execFile } from "node:child_process";
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect } from "../support/test.ts";

/** Loads `url` for some seconds over 32 connections, picking each request at random from `[path, headers, method]` lists. */
export async function wrk(folder, url, requests, seconds = 4) {
  const literal = ([path, headers = {}, method = "GET"]) =>
    `{"${path}", {${Object.entries(headers).map(([name, value]) => `["${name}"]="${value}"`)}}, "${method}"}`;
  const script = `local given = {${requests.map(literal)}}
    local prepared = {}
    function init() for index, one in ipairs(given) do prepared[index] = wrk.format(one[3], one[1], one[2]) end end
    function request() return prepared[math.random(#prepared)] end
    function done(summary, latency)
      local failed = summary.errors
      io.write(string.format("RESULT %f %f %f %d", summary.requests / summary.duration * 1e6, summary.bytes / summary.duration / 1e3,
        latency:percentile(99) / 1000, failed.status + failed.read + failed.write + failed.connect + failed.timeout))
    end`;
  await writeFile(join(folder, "wrk.lua"), script);
  const { stdout } = await promisify(execFile)("wrk", [
    "-t1",
    "-c32",
    `-d${seconds}s`,
    "-s",
    join(folder, "wrk.lua"),
    url,
  ]);
  const [rate, gigabytes, p99, failures] = stdout.split("RESULT ")[1].split(" ").map(Number);
  expect(failures).toBe(0);
  return { rate, gigabytes, p99 };
}

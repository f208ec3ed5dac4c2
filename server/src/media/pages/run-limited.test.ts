import { tmpdir } from "node:os";
import { describe, expect, it } from "vitest";
import { RefusedFileError } from "../catalog/file-errors.ts";
import { runLimited } from "./run-limited.ts";

function run(script, attempts = 1) {
  const context = { signal: new AbortController().signal, niceness: 5, attempts, folder: tmpdir() };
  return runLimited("/bin/sh", ["-c", script], { seconds: 1, bytes: 1.024e9 }, context);
}
const isRefused = (ended) => ended.then(undefined, (error) => error instanceof RefusedFileError);

describe.runIf(process.platform === "linux")("a limited program", () => {
  it("has a cap on memory, and is blamed on the file once it has used up its time", async () => {
    expect(String((await run("ulimit -d")).output)).toBe("1000000\n");
    await expect(run("while :; do :; done")).rejects.toThrow("cannot draw it within 1 seconds");
  });

  it("is blamed on the file only for a crash that repeats, and never for being killed", async () => {
    expect(await isRefused(run("kill -SEGV $$"))).toBe(false);
    expect(await isRefused(run("kill -SEGV $$", 3))).toBe(true);
    expect(await isRefused(run("kill -KILL $$", 3))).toBe(false);
  });
});

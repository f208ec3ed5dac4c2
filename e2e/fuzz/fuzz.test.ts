import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { build } from "esbuild";
import { expect, it } from "vitest";
import { temporaryFolder } from "../../server/src/testing/test-server.ts";

it("neither crashes nor hangs on 20,000 mangled frames and ranges, in 128 MB and 50 seconds", async () => {
  const outfile = join(await temporaryFolder(), "fuzz.cjs");
  await build({
    entryPoints: [join(import.meta.dirname, "fuzz-sync.ts")],
    outfile,
    bundle: true,
    platform: "node",
  });
  const { stdout } = await promisify(execFile)(
    process.execPath,
    ["--max-old-space-size=128", outfile, "20000"],
    { timeout: 50_000 },
  );
  // Every way out was taken, so the frames were neither all too broken nor all too sound.
  expect(Math.min(...Object.values(JSON.parse(stdout)))).toBeGreaterThan(0);
});

import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, it } from "vitest";
import { temporaryFolder } from "../../testing/test-server.ts";
import { checkFfmpeg } from "./check-ffmpeg.ts";

it("tells an ffmpeg that encodes from one that has no libx264, and from none", async () => {
  const lacking = join(await temporaryFolder(), "ffmpeg");
  await writeFile(lacking, '#!/bin/sh\ncase "$*" in *libx264*) exit 1;; esac\nexec ffmpeg "$@"\n', {
    mode: 0o755,
  });
  expect((await checkFfmpeg({ ffmpeg: "ffmpeg" })).text).not.toContain("cannot encode");
  expect((await checkFfmpeg({ ffmpeg: lacking })).text).toContain("cannot encode with libx264");
  expect(await checkFfmpeg({ ffmpeg: "no-such-program" })).toMatchObject({ status: "failed" });
});

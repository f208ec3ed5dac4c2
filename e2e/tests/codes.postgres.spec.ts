import { join } from "node:path";
import { createClient } from "../../server/src/sdk/index.ts";
import { SENDER, startMailbox } from "../../server/src/testing/mailbox.ts";
import { startServer } from "../support/server.ts";
import { test } from "../support/shared-storage.ts";
import { expect } from "../support/test.ts";

test("across two servers, a code is mailed once, works once, and takes five guesses in all", async ({
  storage,
  folder,
}) => {
  const mailbox = await startMailbox();
  const flags = [...storage, "--smtp-url", mailbox.url, "--mail-from", SENDER];
  const servers = await Promise.all(["a", "b"].map((name) => startServer(join(folder, name), flags)));
  try {
    const email = "client@example.com";
    const owner = await servers[0].owner();
    const { token } = await owner.addLink({ path: null, audience: [email] });
    const clients = servers.map(({ url }) => createClient({ serverUrl: url }).shareLinks);
    async function newCode(count) {
      await clients[count % 2].requestCode({ token, email });
      await expect.poll(() => mailbox.to(email)).toHaveLength(count);
      return mailbox.codeFor(email);
    }
    const admitted = async (codes) =>
      (
        await Promise.all(
          codes.map((code, index) => clients[index % 2].issueAccessGrant({ token, email, code })),
        )
      ).filter(({ ok }) => ok).length;

    expect(await admitted(Array(10).fill(await newCode(1)))).toBe(1);
    for (const [round, guesses, expected] of [
      [2, 4, 1],
      [3, 5, 0],
    ]) {
      const code = await newCode(round);
      expect(await admitted(Array(guesses).fill("wrong"))).toBe(0);
      expect(await admitted([code])).toBe(expected);
    }
  } finally {
    await Promise.all(servers.map((server) => server.stop("SIGKILL")));
    await mailbox.stop();
  }
});

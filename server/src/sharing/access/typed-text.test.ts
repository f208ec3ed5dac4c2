import { expect, it } from "vitest";
import { limited } from "../../testing/limited-link.ts";
import { syncClient } from "../../testing/sync-client.ts";

it("lets in an address that was stored with a curled apostrophe, with a code in full-width digits", async () => {
  const { server, owner, link, codeFor, ask } = await limited();
  const device = await syncClient(server.url, owner);
  device.addEdit(link.linkId, { audience: ["d’arcy@example.com"] }, Date.now() + 1);
  await expect
    .poll(() => owner.client.shareLinks.list(link))
    .toMatchObject([{ audience: ["d’arcy@example.com"] }]);

  const code = (await codeFor("d'arcy@example.com")).replace(/\d/g, (digit) => "０１２３４５６７８９"[digit]);
  expect(await ask({ email: "d’arcy@example.com", code })).toMatchObject({ ok: true });
});

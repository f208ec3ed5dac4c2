import { newId } from "@reelpass/shared/ids";
import { newLink } from "@reelpass/shared/link-input";
import { expect, it } from "vitest";
import { draftLike, inputFromDraft } from "./link-like.ts";

const protection = { password: "old", audience: ["@acme.test"], watermark: true };
const model = { id: newId(), value: { ...protection, label: "Client", allowUploads: true } };
const defaults = { allowDownload: true, comments: "readOnly", versions: "latest" };
const writer = { now: 0, seal: async (password) => password, protectionOf: async () => protection };

async function create(changes, keepsPassword = true) {
  const input = inputFromDraft(draftLike(model, defaults, keepsPassword), changes);
  return (await newLink({ videoId: newId() }, input, writer)).value;
}

it("takes the old link's protection, and the team's defaults for the rest", async () => {
  const link = await create({ password: undefined, audience: undefined });
  expect(link).toMatchObject({ ...protection, allowDownload: true, comments: "readOnly" });
  expect([link.label, link.allowUploads]).toEqual([undefined, undefined]);
});

it.each([{ password: "new" }, { password: null }, { audience: null }, { watermark: false }])(
  "changes only %j",
  async (changes) => expect(await create(changes)).toMatchObject({ ...protection, ...changes }),
);

it("keeps the audience where the server cannot reuse a password", async () => {
  expect(await create({}, false)).toMatchObject({ ...protection, password: null });
});

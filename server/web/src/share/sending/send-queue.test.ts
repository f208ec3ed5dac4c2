import { RequestError } from "@reelpass/shared/http-client";
import { expect, it, vi } from "vitest";
import { fingerprintOf } from "./fingerprint.ts";
import { createSendQueue } from "./send-queue.ts";

const logo = (text = "logo") => new File([text], "logo.png");

/** A queue over a server that is a list. `transfer` stores the whole file unless a test replaces it. */
function openQueue({ onServer = [], unsent = [], ...given } = {}) {
  const needs = {
    store: { load: async () => unsent, add: vi.fn(), remove: vi.fn() },
    hasName: () => true,
    list: async (only) => ({
      maxFileBytes: 100,
      files: onServer.filter(({ fingerprint }) => !only || fingerprint === only),
    }),
    transfer: vi.fn(async ({ onProgress }) => onProgress({ uploadId: "new" })),
    withdraw: vi.fn(async () => undefined),
    pause: vi.fn(async () => undefined),
    alone: (_fingerprint, _signal, work) => work(),
    ...given,
  };
  const queue = createSendQueue(needs);
  return { queue, needs, states: () => queue.getSnapshot().items.map(({ state }) => state) };
}

async function stored(file, status, more = {}) {
  const { name, size } = file;
  const fingerprint = await fingerprintOf(file);
  return { uploadId: "old", name, size, uploadedBytes: 2, status, canWithdraw: true, fingerprint, ...more };
}

it("holds files until the guest has given a name", async () => {
  const { queue, needs, states } = openQueue({ hasName: () => false });
  await queue.add([logo()]);
  expect(states()).toEqual(["held"]);
  needs.hasName = () => true;
  queue.release();
  await expect.poll(states).toEqual(["sent"]);
});

it("resumes when the same file is chosen again, but not with a revised one of the same name and size", async () => {
  const { queue, needs, states } = openQueue({ onServer: [await stored(logo(), "uploading")] });
  await queue.add([logo("LOGO")]);
  await expect.poll(states).toEqual(["lacksFile", "sent"]);
  await queue.add([logo()]);
  await expect.poll(states).toEqual(["sent", "sent"]);
  expect(needs.transfer.mock.calls.map(([{ uploadId }]) => uploadId)).toEqual([undefined, "old"]);
});

it("resumes a file that the browser kept, unasked", async () => {
  const half = await stored(logo(), "uploading");
  const { needs, states } = openQueue({ onServer: [half], unsent: [{ ...half, file: logo() }] });
  await expect.poll(states).toEqual(["sent"]);
  expect(needs.transfer.mock.calls).toMatchObject([[{ uploadId: "old" }]]);
});

it("does not send a file twice when the last answer is lost", async () => {
  const onServer = [];
  const transfer = vi.fn(async () => {
    onServer.push(await stored(logo(), "sent"));
    throw new RequestError(0, "unreachable", "");
  });
  const { queue, states } = openQueue({ onServer, transfer });
  await queue.add([logo()]);
  await expect.poll(states).toEqual(["sent"]);
  expect(transfer).toHaveBeenCalledOnce();
});

it("does not start a discarded upload again until the guest asks", async () => {
  const { queue, needs, states } = openQueue();
  needs.transfer.mockImplementationOnce(async ({ onProgress }) => {
    onProgress({ uploadId: "discarded" });
    throw new RequestError(404, "notFound", "");
  });
  await queue.add([logo()]);
  await expect.poll(() => queue.getSnapshot().items).toMatchObject([{ error: { code: "stopped" } }]);
  expect(needs.transfer).toHaveBeenCalledOnce();
  await queue.add([logo()]);
  await expect.poll(states).toEqual(["sent"]);
});

it("sends a file again once the team has dealt with it", async () => {
  const { queue, needs } = openQueue({ onServer: [await stored(logo(), "sent", { canWithdraw: false })] });
  await queue.add([logo()]);
  await expect.poll(() => needs.transfer.mock.calls).toMatchObject([[{ uploadId: undefined }]]);
});

it.each([
  [401, "noGrant", "sent"],
  [429, "rateLimited", "sent"],
  [409, "badUpload", "sent"],
  [409, "overLimit", "failed"],
  [403, "uploadsOff", "failed"],
  [507, "diskFull", "failed"],
])("after a %i %s, a file ends as %s", async (status, code, state) => {
  const { queue, needs, states } = openQueue();
  needs.transfer.mockRejectedValueOnce(new RequestError(status, code, ""));
  await queue.add([logo()]);
  await expect.poll(states).toEqual([state]);
});

it("cancels a file under way, on the server too, and one that is still queued", async () => {
  const transfer = vi.fn(({ onProgress, signal }) => {
    onProgress({ uploadId: "new" });
    return new Promise((_, reject) => signal.addEventListener("abort", reject));
  });
  const { queue, needs, states } = openQueue({ transfer });
  await queue.add([logo("1"), logo("2"), logo("3")]);
  await expect.poll(states).toEqual(["sending", "sending", "queued"]);
  for (const { fingerprint } of queue.getSnapshot().items.toReversed()) {
    await queue.remove(fingerprint);
  }
  expect([states(), needs.withdraw.mock.calls.length, transfer.mock.calls.length]).toEqual([[], 2, 2]);
});

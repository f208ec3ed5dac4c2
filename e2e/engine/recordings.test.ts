import { expect, it, onTestFinished, vi } from "vitest";
import { loadEngine } from "./engine-device.ts";

const id = "r".repeat(21);
const teamId = "t".repeat(21);
const load = (name) =>
  import(/* @vite-ignore */ new URL(`../../client/src/${name}.ts`, import.meta.url).pathname);

/** An offline device with one stopped recording, whose file reads "secret kept". */
async function deviceWith(details) {
  const engine = await loadEngine();
  const { db } = engine;
  const files = new Map([[`${id}.pieces/0`, new Blob(["secret kept"])]]);
  const namesUnder = (top) => [...files.keys()].filter((name) => name.split("/")[0] === top);
  (await load("platform")).setPlatform({
    files: {
      find: async (name) => files.get(name),
      list: async () => [...files.keys()].map((name) => name.split("/")[0]),
      remove: async (top) => namesUnder(top).map((name) => files.delete(name)),
      async create(name) {
        const parts = [];
        return {
          write: async (bytes) => parts.push(bytes),
          close: async () => files.set(name, new Blob(parts)),
        };
      },
    },
  });
  const user = { id: "user", name: "Editor" };
  await db.session.put({
    key: "session",
    serverUrl: "http://127.0.0.1",
    user,
    clockOffset: 0,
    maxVideoBytes: 1e6,
  });
  await db.teams.put({ id: teamId, name: "Team", role: "member", connection: "offline", revision: 0 });
  const recording = { id, teamId, title: "Walkthrough", seconds: 9, state: "stopped", ...details };
  await db.recordings.add(recording);
  const [{ shareRecording }, { runTransfers }, { readUnsent, listAllUnsent }] = [
    await load("store/recordings"),
    await load("transfer/run-transfers"),
    await load("store/unsent-videos"),
  ];
  const transfer = () => db.transfers.get(id);
  onTestFinished(() => db.transfers.clear());
  return {
    ...engine,
    files,
    transfer,
    listAllUnsent,
    share: () => shareRecording(recording, {}),
    run: (copyRecording) => runTransfers({ copyRecording, decodePoster: async () => null }),
    /** What the upload would send, once the copy is whole. */
    async toUpload() {
      await expect.poll(async () => (await transfer()).source).toBeNull();
      return (await readUnsent({ id: (await transfer()).attemptId, title: "" })).text();
    },
  };
}

const trim = { start: 2, end: 5 };
const fullDisk = () => Promise.reject(new DOMException("Quota", "QuotaExceededError"));
const writeKept = (_, { copy }) => copy.append(Buffer.from("kept"), 1e6).then(() => ({}));

it("gives the link before trimming, uploads only the trimmed file, and then deletes the whole one", async () => {
  const device = await deviceWith({ trim });
  expect((await device.share()).url).toContain("/share/");
  device.run(writeKept);
  expect(await device.toUpload()).toBe("kept");
  await expect.poll(() => device.files.has(`${id}.pieces/0`)).toBe(false);
});

it("never falls back to the whole file when trimming fails, and keeps it for a retry", async () => {
  const device = await deviceWith({ trim });
  await device.share();
  device.run(vi.fn(writeKept).mockImplementationOnce(fullDisk));
  await expect.poll(async () => (await device.transfer()).hold?.message).toBe("This device's disk is full.");
  expect((await device.transfer()).attemptId).not.toBe(id);
  expect(await device.listAllUnsent()).toEqual([{ id, title: "Walkthrough", isWhole: true }]);
  expect(device.files.has(`${id}.pieces/0`)).toBe(true);
  await device.db.transfers.update(id, { hold: null });
  expect(await device.toUpload()).toBe("kept");
});

it("sends an untrimmed recording as it is if there is no room to align its sound", async () => {
  const device = await deviceWith({ soundDelay: 0.06 });
  await device.share();
  device.run(fullDisk);
  expect(await device.toUpload()).toBe("secret kept");
});

it("shares a recording that an earlier release left, and only once", async () => {
  const device = await deviceWith({ state: "interrupted" });
  await device.share();
  await expect(device.share()).rejects.toThrow("already been shared or discarded");
  device.run(undefined);
  expect(await device.toUpload()).toBe("secret kept");
});

it("does not show a stopped recording as under way", async () => {
  expect((await (await deviceWith({})).readSyncState()).kind).toBe("attention");
});

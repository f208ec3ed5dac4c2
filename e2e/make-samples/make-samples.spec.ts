// Writes e2e/formats/$SAMPLE: a data folder, and an extension's IndexedDB with work that has not been sent to it.
// TEST_DIST names another build than the checkout's, such as a release's.
import { cp, mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import sharp from "sharp";
import { pdfOf } from "../../server/src/testing/pdf-of.ts";
import { LINK_PASSWORD, readShown } from "../formats/read-shown.ts";
import { test } from "../support/mail.ts";
import { clipPath } from "../support/server.ts";
import { copiedToken, expect } from "../support/test.ts";
import { cardOf, pickFromCardMenu } from "../support/web-library.ts";

const FOLDER = fileURLToPath(new URL(`../formats/${process.env.SAMPLE}`, import.meta.url));

test.use({ serverFlags: ["--webhook-allow", "127.0.0.1"] });

/** Two matched cuts, with a guest's threads on the first, of which one is placed by hand. */
async function addRoundTwo(server, owner) {
  const { comments, videos } = owner.client;
  const link = await owner.addLink({
    ...{ title: "Spot", path: clipPath("cut-1.mp4") },
    ...{ label: "Rounds", earlierComments: true },
  });
  const grant = await server.askGrant(link.token);
  const post = (text, timestampSeconds) =>
    comments.createForShareGrant({ ...grant, authorName: "Guest", text, timestampSeconds });
  await post("Matched", 1);
  const { id: commentId } = await post("Placed", 9);
  const videoId = await owner.addVideo({
    title: "Spot 2",
    path: clipPath("cut-2.mp4"),
    versionOf: link.videoId,
  });
  await expect.poll(() => videos.getChanges({ videoId })).toMatchObject({ status: "ready" });
  await comments.update({ videoId: link.videoId, commentId, place: { videoId, timestampSeconds: 2 } });
}

/** A still and a PDF with a comment, on a link whose downloads wait for approval, and a file that its guest has sent. */
async function addWholeJob(server, owner, folder) {
  const { teamId, client } = owner;
  const { collectionId } = await client.collections.create({ teamId, title: "Artwork" });
  const [still, board] = [join(folder, "still.png"), join(folder, "board.pdf")];
  await sharp({ create: { width: 64, height: 32, channels: 3, background: "#00f" } }).toFile(still);
  await writeFile(board, pdfOf([{}, {}]));
  const stillId = await owner.addVideo({ title: "Still", path: still, collectionId });
  const videoId = await owner.addVideo({ title: "Board", path: board, collectionId });
  for (const id of [stillId, videoId]) {
    await expect.poll(() => client.videos.get({ videoId: id })).toMatchObject({ status: "ready" });
  }
  const options = { label: "Artwork", allowDownload: true, downloadNeedsApproval: true, allowUploads: true };
  const grant = await server.askGrant(
    (await client.collections.createLink({ collectionId, ...options })).token,
  );
  await client.comments.createForShareGrant({
    ...grant,
    videoId,
    authorName: "Guest",
    text: "Wider",
    page: 2,
  });
  const sent = await fetch(`${server.url}/api/v1/grant/uploads`, {
    method: "POST",
    headers: {
      ...{ authorization: `Bearer ${grant.grantToken}`, "tus-resumable": "1.0.0", "upload-length": "4" },
      "upload-metadata": `filename ${btoa("brand.otf")},authorName ${btoa("Guest")}`,
    },
  });
  const patched = await fetch(new URL(sent.headers.get("location"), server.url), {
    method: "PATCH",
    headers: {
      ...{ authorization: `Bearer ${grant.grantToken}`, "tus-resumable": "1.0.0", "upload-offset": "0" },
      "content-type": "application/offset+octet-stream",
    },
    body: "OTTO",
  });
  expect(patched.status).toBe(204);
}

/** A smaller copy of a video, and a second team whose admin has turned offline copies off. */
async function addOfflineState(owner, videoId) {
  await expect
    .poll(() => owner.call("POST", `/videos/${videoId}/offline`, { quality: "smaller", needsH264: true }))
    .toMatchObject({ quality: "smaller" });
  const { id } = await owner.call("POST", "/teams", { name: "Vault" });
  await owner.call("PUT", `/teams/${id}/offline-policy`, { isAllowed: false });
}

async function fillServer(server, owner, folder) {
  const { teamId, client, features } = owner;
  const { collectionId } = await client.collections.create({ teamId, title: "Job" });
  const film = await owner.addVideo({ title: "Film", path: clipPath("clip.webm"), collectionId });
  const newest = await owner.addLink({ videoId: film, label: "Newest", password: LINK_PASSWORD });
  await owner.addLink({ videoId: film, label: "First", versions: "pinned" });
  await owner.addLink({ videoId: film, label: "Named", audience: ["@example.org"], watermark: true });
  await client.collections.createLink({ collectionId, label: "Job", versions: "all" });
  const videoId = await owner.addVideo({ title: "Film 2", path: clipPath("clip.webm"), versionOf: film });
  await expect.poll(() => client.videos.get({ videoId })).toMatchObject({ status: "ready" });
  await client.captions.set({
    videoId,
    language: "en",
    content: "WEBVTT\n\n00:01.000 --> 00:02.000\nHello\n",
  });
  const grant = await server.askGrant(newest.token, LINK_PASSWORD);
  const { id: parentId } = await client.comments.createForShareGrant({
    ...grant,
    authorName: "Guest",
    text: "Louder",
    timestampSeconds: 1,
  });
  if (features.includes("attachments")) {
    const { id } = await client.comments.uploadAttachment({
      videoId,
      name: "mix.txt",
      content: new Blob(["+3 dB"]),
    });
    const path = `/videos/${videoId}/comments`;
    const people = [owner.user.id];
    await owner.call("POST", path, {
      text: "@Owner",
      parentId,
      internal: true,
      mentions: people,
      attachmentIds: [id],
    });
    await owner.call("PATCH", `${path}/${parentId}`, { assigneeId: owner.user.id });
  }
  await owner.call("POST", `/teams/${teamId}/webhooks`, {
    url: "http://127.0.0.1:9/hook",
    events: ["link.locked"],
  });

  const rough = await owner.addVideo({ title: "Rough", path: null });
  const cut = await owner.addLink({ title: "Cut", path: null, label: "Stacked", versions: "all" });
  await client.videos.update({ videoId: cut.videoId, versionOf: rough });
  await owner.addLink({ title: "Spare", path: null, label: "Spare", versions: "all" });
  if (features.includes("trash")) {
    await client.videos.trash(await owner.addLink({ title: "Trashed", path: null, label: "Closed" }));
  }
  if (features.includes("projects")) {
    const { projectId } = await client.projects.create({ teamId, title: "Campaign" });
    await client.videos.update({ videoId: film, projectId });
  }
  if (features.includes("earlierComments")) {
    await addRoundTwo(server, owner);
  }
  if (features.includes("delivery")) {
    await addWholeJob(server, owner, folder);
  }
  if (features.includes("keepOffline")) {
    await addOfflineState(owner, videoId);
  }
  // Last, so that the links above are older than the rule.
  if (features.includes("linkPolicy")) {
    await client.linkPolicy.update({ teamId, rules: { protection: "either" } });
  }
}

function gridScreens(library) {
  return {
    async startLink(title) {
      await pickFromCardMenu(cardOf(library, title), "Share…");
      await library.getByRole("button", { name: "New link" }).click();
    },
    async createLink() {
      await library.getByRole("button", { name: "Create link" }).click();
      await copiedToken(library);
      await library.getByRole("dialog").getByRole("button", { name: "Close" }).click();
    },
    startVersion: (title) => pickFromCardMenu(cardOf(library, title), "Add a version…"),
  };
}

/** The same steps in a build from before projects, whose library is a list. */
function listScreens(library) {
  const row = (title) =>
    library.getByRole("listitem").filter({ has: library.getByRole("link", { name: title }) });
  return {
    startLink: (title) => row(title).getByRole("button", { name: "New link" }).click(),
    createLink: () => library.getByRole("button", { name: "Create link" }).click(),
    startVersion: (title) => row(title).getByRole("button", { name: "Add a version" }).click(),
  };
}

async function keepOffline(library, title) {
  await pickFromCardMenu(cardOf(library, title), "Keep offline…");
  await library.getByRole("button", { name: "Keep offline", exact: true }).click();
  await expect
    .poll(async () => {
      const { stores } = JSON.parse(await library.evaluate(dumpIndexedDb));
      return stores.find(({ name }) => name === "keptVideos").rows;
    })
    .toMatchObject([{ copy: { quality: "full" } }]);
}

async function workOffline({ home: library, line }, features) {
  const screens = features.includes("projects") ? gridScreens(library) : listScreens(library);
  // Tall enough for the grid to mount every card.
  await library.setViewportSize({ width: 1400, height: 1200 });
  if (features.includes("keepOffline")) {
    await keepOffline(library, "Film 2");
  }
  line.cut();
  await expect(library.getByLabel("Sync state")).toHaveText("Offline");
  await screens.startLink("Film 2");
  await library.getByLabel("Label").fill("Offline");
  await library.getByLabel("Expires").selectOption("never");
  if (features.includes("linkPolicy")) {
    await library.getByLabel("Password", { exact: true }).fill(LINK_PASSWORD);
  }
  await screens.createLink();
  await screens.startVersion("Cut");
  await library.getByRole("dialog").getByRole("button", { name: "Spare" }).click();
  await library.getByRole("button", { name: "Add version" }).click();
  if (features.includes("earlierComments")) {
    await library.getByRole("link", { name: "Spot 2" }).click();
    const thread = library.getByRole("article").filter({ hasText: "Matched" });
    await thread.getByText("Matched").click();
    await thread.getByRole("button", { name: "Comment actions" }).click();
    await library.getByRole("menuitem", { name: "Place by hand…" }).click();
    await library.getByRole("button", { name: "It was cut out" }).click();
    await expect(thread).toContainText("Cut out");
    await library.goBack();
  }
  await library.getByRole("link", { name: "Film 2" }).click();
  if (features.includes("attachments")) {
    const file = { name: "look.txt", mimeType: "text/plain", buffer: Buffer.from("Warmer") };
    await library.locator(".composer input[type=file]").setInputFiles(file);
    await expect(library.getByText("look.txt")).toBeVisible();
  }
  await library.getByRole("textbox", { name: "Comment", exact: true }).fill("Unsent");
  await library.keyboard.press("Enter");
  await expect(library.getByRole("article")).toHaveCount(2);
}

/** In the page. Bytes become `{ base64 }`, and a Blob keeps its type. */
async function dumpIndexedDb() {
  const done = (request) =>
    new Promise((resolve) => Object.assign(request, { onsuccess: () => resolve(request.result) }));
  const database = await done(indexedDB.open("reelpass"));
  const toBase64 = (bytes) => btoa(String.fromCharCode(...bytes));
  const stores = [];
  for (const name of database.objectStoreNames) {
    const store = database.transaction(name).objectStore(name);
    const indexes = [...store.indexNames]
      .map((each) => store.index(each))
      .map(({ name, keyPath, multiEntry }) => ({ name, keyPath, multiEntry }));
    const rows = await done(store.getAll());
    for (const row of rows) {
      for (const [field, blob] of Object.entries(row).filter(([, value]) => value instanceof Blob)) {
        row[field] = { type: blob.type, base64: toBase64(new Uint8Array(await blob.arrayBuffer())) };
      }
    }
    stores.push({ name, keyPath: store.keyPath, autoIncrement: store.autoIncrement, indexes, rows });
  }
  return JSON.stringify({ version: database.version, stores }, (_, value) => {
    if (value instanceof ArrayBuffer) {
      return { base64: toBase64(new Uint8Array(value)), isBuffer: true };
    }
    return value instanceof Uint8Array ? { base64: toBase64(value) } : value;
  });
}

test("makes a sample of the stored formats", async ({ server, owner, folder, newDevice }) => {
  expect(process.env.SAMPLE, "SAMPLE must name the new folder").toBeTruthy();
  // It fails if the folder is there already: a sample never changes.
  await mkdir(FOLDER);
  await fillServer(server, owner, folder);
  const device = await newDevice(owner);
  await workOffline(device, owner.features);
  await writeFile(join(FOLDER, "indexeddb.json"), await device.home.evaluate(dumpIndexedDb));
  const shown = await readShown(owner.client, owner.teamId);
  await writeFile(
    join(FOLDER, "expected.json"),
    `${JSON.stringify({ madeAt: Date.now(), shown }, null, 2)}\n`,
  );
  await server.stop();
  for (const name of ["reelpass.db", "media"]) {
    await cp(join(server.data, name), join(FOLDER, "data", name), { recursive: true });
  }
});

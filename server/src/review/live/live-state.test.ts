import { applyVideoChanges } from "@reelpass/shared/video-changes";
import fc from "fast-check";
import { expect, it, vi } from "vitest";
import { guestOf, liveSocket } from "../../testing/guests.ts";
import { largeCollection } from "../../testing/large-collection.ts";
import { ACCOUNT_PASSWORD, clipPath, testServer } from "../../testing/test-server.ts";

const POSTER = Buffer.from("\xff\xd8\xffposter", "latin1");

const withoutCount = (video) => ({ ...video, commentsVersion: undefined });

/** What a page knows from its socket. */
function stateOf({ messages }) {
  const state = { list: undefined, video: undefined };
  for (const message of messages) {
    if (message.type === "videos" || message.type === "videoChanges") {
      state.list = message.videos ?? applyVideoChanges(state.list, message);
    } else if (message.type === "video" || message.type === "notShown") {
      state.video = message.video && withoutCount(message.video);
    }
  }
  return state;
}

it("keeps what a socket has been told equal to a full read, through every kind of change", async () => {
  const server = await testServer({ ffmpeg: "no-such-program", "comment-limit": "1000" });
  const { owner } = server;
  const { videos, collections, shareLinks } = owner.client;
  const link = await largeCollection(server, 4);
  const { collectionId, linkId, videoIds } = link;
  const guest = await guestOf(server, link);
  const pages = [];
  async function open(holder, videoId, isCollection) {
    const live = await liveSocket(server.url, holder, `videoChanges=true&videoId=${videoId}`);
    pages.push({ holder, videoId, isCollection, live });
  }
  for (const videoId of ["", ...videoIds]) {
    await open(guest, videoId, true);
  }
  for (const [index, versions] of ["latest", "all", "pinned"].entries()) {
    const holder = await guestOf(server, await owner.addLink({ videoId: videoIds[index], versions }));
    await open(holder, "", false);
    await open(holder, videoIds[index], false);
  }

  async function expectCurrent({ holder, videoId, isCollection, live }, step) {
    const video = await holder.call("GET", `/video?videoId=${videoId}`);
    if (video.status === 401) {
      expect([4401, 4503], step).toContain(await live.closed);
      return;
    }
    const expected = {
      list: isCollection ? (await holder.call("GET", "/videos")).body : undefined,
      video: video.status === 200 && (videoId || !isCollection) ? withoutCount(video.body) : undefined,
    };
    await expect.poll(() => stateOf(live), { message: step }).toEqual(expected);
  }

  const acts = {
    rename: (videoId, step) => videos.update({ videoId, title: step }),
    comment: (videoId) => guest.post("Note", { videoId }),
    approve: (videoId) =>
      guest.call("PUT", "/verdict", { videoId, authorName: "Guest", verdict: "approved" }),
    poster: (videoId) =>
      owner.call("PUT", `/videos/${videoId}/poster`, POSTER, { "content-type": "image/jpeg" }),
    upload: (videoId) => videos.upload({ videoId, path: clipPath() }),
    addVersion: async (versionOf) => videoIds.push(await owner.addVideo({ versionOf })),
    add: async () => videoIds.push(await owner.addVideo({ collectionId })),
    move: (videoId) => collections.update({ collectionId, videoIds: [videoId] }),
    renameAll: (_, step) => collections.update({ collectionId, title: step }),
    options: (_, step) =>
      shareLinks.update({ linkId, comments: step.length % 2 ? "off" : "on", allowDownload: true }),
    unfile: (videoId) => videos.update({ videoId, collectionId: null }),
    file: (videoId) => videos.update({ videoId, collectionId }),
    stack: (videoId) => videos.update({ videoId, versionOf: videoIds[1] }),
    unstack: (videoId) => videos.update({ videoId, versionOf: null }),
    trash: (videoId) => videos.trash({ videoId, onlyVersion: true }),
    restore: (videoId) => videos.restore({ videoId }),
  };
  const steps = [...Object.keys(acts), ...Object.keys(acts), ...Object.keys(acts)];
  const picks = fc.sample(fc.noBias(fc.nat()), { seed: 3, numRuns: steps.length });
  for (const [index, act] of steps.entries()) {
    const step = `${index} ${act}`;
    // Some steps are refused, as when a video is uploaded twice, and must then change nothing.
    await acts[act](videoIds[picks[index] % videoIds.length], step).catch((error) => {
      expect(error.status ?? error.originalResponse.getStatus()).toBeLessThan(500);
    });
    await expect
      .poll(() => server.sql.selectFrom("jobs").selectAll().where("runAt", "<=", server.now()).execute())
      .toEqual([]);
    await Promise.all(pages.map((page) => expectCurrent(page, step)));
  }
});

it("stops telling a narrowed or ended grant, even if the notice from another server is lost", async () => {
  const server = await testServer();
  const { owner } = server;
  const link = await largeCollection(server, 2);
  const [videoId] = link.videoIds;
  const [kept, ended] = [await guestOf(server, link), await guestOf(server, link)];
  const page = await liveSocket(server.url, kept, `videoChanges=true&videoId=${videoId}`);
  const other = await liveSocket(server.url, ended, "videoChanges=true");
  await expect.poll(() => stateOf(page).video && stateOf(other).list).toHaveLength(2);
  vi.spyOn(server.running.services.database, "announce").mockImplementation(() => undefined);

  await owner.client.videos.update({ videoId, collectionId: null });
  await owner.client.videos.update({ videoId, title: "SECRET" });
  await owner.call("POST", `/videos/${videoId}/comments`, {
    text: "SECRET",
    timestampSeconds: 1,
    shownToAll: true,
  });
  await expect.poll(() => stateOf(page)).toMatchObject({ video: undefined, list: [{ title: "Scene 1" }] });

  await ended.call("POST", "/progress", { videoId: link.videoIds[1], fraction: 0, name: "Ended" });
  const viewers = (await owner.call("GET", `/links/${link.linkId}/viewers`)).body;
  const { viewerId } = viewers.find(({ name }) => name === "Ended");
  await owner.call("PATCH", `/links/${link.linkId}/viewers/${viewerId}`, { ended: true });
  expect(await other.closed).toBe(4401);
  expect(page.socket.readyState).toBe(page.socket.OPEN);
  expect(JSON.stringify([page.messages, other.messages])).not.toContain("SECRET");
});

it("drops a deleted sender's name from open pages", async () => {
  const server = await testServer();
  const leaver = await server.owner.invite("member", "Leaver");
  const page = await liveSocket(server.url, await guestOf(server, await leaver.addLink()));
  await expect.poll(() => stateOf(page).video?.senderName).toBe("Leaver");
  await leaver.call("DELETE", "/account", { password: ACCOUNT_PASSWORD });
  await expect.poll(() => stateOf(page).video?.senderName).toBe("Deleted account");
});

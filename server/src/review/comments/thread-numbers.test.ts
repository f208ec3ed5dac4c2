import { linkSeriesAt, threadLabeller } from "@reelpass/shared/thread-numbers";
import { expect, it } from "vitest";
import { guestOf } from "../../testing/guests.ts";
import { testServer } from "../../testing/test-server.ts";

async function review() {
  const server = await testServer({ "comment-limit": "1000" });
  const { owner } = server;
  const link = await owner.addLink({ versions: "all" });
  const threadsOn = async (videoId) => (await owner.call("GET", `/videos/${videoId}/comments`)).body;
  return {
    ...{ server, owner, link, threadsOn, guest: await guestOf(server, link) },
    say: (videoId, fields = {}) =>
      owner.call("POST", `/videos/${videoId}/comments`, { text: "Note", timestampSeconds: 1, ...fields }),
    async labelsOn(videoId) {
      const threads = await threadsOn(videoId);
      return threads.map(threadLabeller(threads)).sort();
    },
  };
}

it("counts for each link and for the team, so that a guest sees no gap and no other series", async () => {
  const { server, owner, link, guest, say, labelsOn } = await review();
  const { videoId } = link;
  const first = await guest.post("One");
  await say(videoId);
  await say(videoId, { shownToAll: true, timestampSeconds: 0 });
  await say(videoId, { parentId: first.id });
  expect(await labelsOn(videoId)).toEqual(["1", "T1", "T2"]);

  const rival = await guestOf(server, await owner.addLink({ videoId }));
  await rival.post("Theirs");
  const shown = await rival.post("Theirs, shown", { timestampSeconds: 5 });
  await owner.call("PATCH", `/videos/${videoId}/comments/${shown.id}`, { shownToAll: true });
  expect(await guest.post("One, sent again", { id: first.id })).toMatchObject({ number: 1 });
  await guest.post("Two", { timestampSeconds: 2 });
  expect(await labelsOn(videoId)).toEqual(["A1", "A2", "B1", "B2", "T1", "T2"]);
  const { body, text } = await guest.call("GET", "/comments");
  expect(body.map(({ number }) => number)).toEqual([undefined, 1, 2, undefined]);
  expect(text).not.toContain("series");
});

it("gives each number once when comments arrive together", async () => {
  const { guest } = await review();
  const posted = await Promise.all(Array.from({ length: 12 }, () => guest.post("Note")));
  expect(new Set(posted.map(({ number }) => number))).toEqual(new Set(posted.map((_, index) => index + 1)));
});

it("counts on across versions, keeps a copy's number, and reuses none after a deletion", async () => {
  const { owner, link, guest, labelsOn } = await review();
  const first = link.videoId;
  await guest.post("One");
  await guest.call("DELETE", `/comments/${(await guest.post("Two")).id}`);
  const second = await owner.addVideo({ versionOf: first });
  await guest.post("Three", { videoId: second });
  await owner.client.comments.copyForward({ videoId: second, fromVideoId: first });
  expect(await labelsOn(second)).toEqual(["1", "3"]);
  await owner.client.videos.remove({ videoId: second, onlyVersion: true });
  expect(await guest.post("Four", { videoId: first })).toMatchObject({ number: 4 });
});

it("goes on from the higher number when stacks are joined, with a letter for each link", async () => {
  const { server, owner, link, guest, say, labelsOn } = await review();
  const other = await owner.addLink();
  await guest.post("Ours");
  await (await guestOf(server, other)).post("Theirs");
  await say(other.videoId);
  await say(other.videoId);
  await owner.client.videos.update({ videoId: other.videoId, versionOf: link.videoId });
  await guest.post("Ours again", { videoId: other.videoId });
  await say(link.videoId);
  expect([await labelsOn(link.videoId), await labelsOn(other.videoId)]).toEqual([
    ["1", "T3"],
    ["A1", "B2", "T1", "T2"],
  ]);
});

it("never gives two links one letter, or a link the team's", () => {
  const letters = Array.from({ length: 600 }, (_, position) => linkSeriesAt(position));
  expect([new Set(letters).size, letters[22], letters[23], letters.includes("T")]).toEqual([
    600,
    "Z",
    "AA",
    false,
  ]);
});

it("lists a general comment first, at 0 seconds, and refuses one that has a time", async () => {
  const { link, guest, say, threadsOn } = await review();
  await guest.post("At the start", { timestampSeconds: 0 });
  const general = await guest.post("Too loud overall", { general: true, timestampSeconds: undefined });
  await say(link.videoId, { parentId: general.id });
  expect(await threadsOn(link.videoId)).toMatchObject([
    { general: true, timestampSeconds: 0, number: 2, replies: [{ general: true }] },
    { text: "At the start" },
  ]);
  expect((await guest.send({ general: true })).text).toContain("A general comment has no time");
});

it("assigns a thread to a member only, by a member only, and drops a mention of anyone else", async () => {
  const { owner, link, guest, say } = await review();
  const [viewer, outsider] = [await owner.invite("viewer"), await owner.outsider()];
  const path = `/videos/${link.videoId}/comments/${(await guest.post("Too dark")).id}`;
  expect((await viewer.call("PATCH", path, { assigneeId: viewer.user.id })).status).toBe(403);
  expect((await owner.call("PATCH", path, { assigneeId: outsider.user.id })).text).toContain(
    "must be a member",
  );
  await owner.call("PATCH", path, { assigneeId: viewer.user.id });
  expect((await owner.call("PATCH", path, { resolved: true })).body.assigneeId).toBe(viewer.user.id);
  expect((await owner.call("PATCH", path, { assigneeId: null })).body).not.toHaveProperty("assigneeId");
  const mentions = [viewer.user.id, outsider.user.id, viewer.user.id];
  expect((await say(link.videoId, { mentions })).body.mentions).toEqual([viewer.user.id]);
});

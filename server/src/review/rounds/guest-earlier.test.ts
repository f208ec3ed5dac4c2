import { mapIdOf } from "@reelpass/shared/cut-map";
import { describe, expect, it } from "vitest";
import { findPair } from "../../media/catalog/cut-maps.ts";
import { changeTeam } from "../../platform/db/team/change-team.ts";
import { attachingMember } from "../../testing/attachments.ts";
import { firstRound, INSERT_MAP, roundGuest } from "../../testing/rounds.ts";

const FOR_ALL = { shownToAll: true };
const NO_CHANGES = { status: "unavailable", spans: [], from: null };

describe("a guest's earlier threads", () => {
  it("are those that the link let through, at the matcher's places", async () => {
    const { server, owner, first, guest, addVersion, say, edit, storeMap } = await firstRound();
    const rival = await roundGuest(server, await owner.addLink({ videoId: first, earlierComments: true }));
    const own = await guest.post("Too dark", { timestampSeconds: 2 });
    const forAll = await say(first, "For all", FOR_ALL);
    await say(first, "SECRET team note");
    await say(first, "SECRET aside", { parentId: own.id, internal: true });
    await say(first, "Will fix", { parentId: own.id });
    await rival.post("SECRET of a rival");
    await rival.post("SECRET reply", { parentId: forAll.id });
    expect(await guest.video()).toMatchObject({ earlierComments: true, earlierStamp: null });

    const second = await addVersion();
    expect(await guest.earlier()).toMatchObject(Array(2).fill({ place: { state: "pending" } }));
    await storeMap(first, second);
    await edit(first, own, { assigneeId: owner.user.id });
    const threads = await guest.earlier();
    expect(threads).toMatchObject([
      { text: "For all", isMine: false, replies: [], place: { state: "same", timestampSeconds: 4 } },
      {
        ...{ id: own.id, isMine: true, timestampSeconds: 2, replies: [{ text: "Will fix" }] },
        ...{ writtenOn: { videoId: first, version: 1 }, place: { state: "same", timestampSeconds: 5 } },
      },
    ]);
    expect(JSON.stringify(threads)).not.toMatch(/SECRET|assignee|places|byHand|stillUrl/);
    expect((await guest.changes()).body).toEqual({ ...INSERT_MAP, from: { videoId: first, version: 1 } });
    expect((await guest.call("GET", `/video?videoId=${first}`)).status).toBe(404);
  });

  it("stand where a member placed them, without the record of that", async () => {
    const { first, guest, addVersion, edit } = await firstRound();
    const note = await guest.post("Note");
    const second = await addVersion();
    await edit(first, note, { place: { videoId: second, timestampSeconds: 9 } });
    const [thread] = await guest.earlier();
    expect(thread.place).toMatchObject({ timestampSeconds: 9, byHand: true });
    expect(thread).not.toHaveProperty("places");
  });

  it("need the option, and comments that are not off", async () => {
    const { first, guest, addVersion, setLink } = await firstRound({ earlierComments: undefined });
    await guest.post("Note");
    await addVersion();
    expect(await guest.video()).toMatchObject({ earlierComments: false, earlierStamp: null });
    expect([await guest.earlier(), (await guest.changes()).body]).toEqual([[], NO_CHANGES]);
    expect((await guest.changes(`from=${first}`)).status).toBe(404);
    await setLink({ earlierComments: true, comments: "readOnly" });
    expect(await guest.earlierTexts()).toEqual(["Note"]);
    await setLink({ comments: "off" });
    expect(await guest.earlier()).toEqual([]);
  });

  it("are none through a link that was made later, even with another's protection", async () => {
    const { server, owner, link, first, addVersion, say } = await firstRound();
    await say(first, "For all", FOR_ALL);
    const later = await owner.addLink({ videoId: await addVersion(), protectLike: link.linkId });
    const guest = await roundGuest(server, later);
    expect(await guest.video()).toMatchObject({ earlierComments: true, earlierStamp: null });
    expect([await guest.earlier(), (await guest.changes()).body]).toEqual([[], NO_CHANGES]);
    expect((await guest.changes(`from=${first}`)).text).toBe(
      (await guest.changes(`from=${"x".repeat(21)}`)).text,
    );
  });

  it.each(["latest", "pinned"])(
    "skip a version that no guest opened while the link was %s",
    async (versions) => {
      const { server, owner, link, first, guest, addVersion, say, setLink } = await firstRound({ versions });
      await guest.post("Note");
      const internal = await addVersion();
      await say(internal, "SECRET", FOR_ALL);
      const { body } = await owner.call("POST", `/share/${link.token}/grants`, { withVideo: true });
      expect(body.video.videoId).toBe(versions === "latest" ? internal : first);
      const third = await addVersion();
      await setLink({ versions: "latest" });
      expect(await (await roundGuest(server, link)).earlierTexts(third)).toEqual(["Note"]);
      expect((await guest.changes()).body.from).toEqual({ videoId: first, version: 1 });
      expect((await guest.changes(`from=${internal}`)).status).toBe(404);
    },
  );

  it("leave out a version that joined from another stack, or is trashed or taken out", async () => {
    const { owner, first, guest, addVersion, say } = await firstRound();
    const { videos } = owner.client;
    await guest.post("Note");
    const joined = await owner.addVideo();
    await say(joined, "SECRET", FOR_ALL);
    await videos.update({ videoId: joined, versionOf: first });
    await addVersion();
    expect(await guest.earlierTexts()).toEqual(["Note"]);
    await owner.call("POST", `/videos/${first}/trash`, { onlyVersion: true });
    expect([await guest.earlier(), (await guest.changes()).body]).toEqual([[], NO_CHANGES]);
    await owner.call("POST", `/videos/${first}/restore`, {});
    expect(await guest.earlierTexts()).toEqual(["Note"]);
    await videos.update({ videoId: first, versionOf: null });
    expect([await guest.earlier(), (await guest.changes()).body]).toEqual([[], NO_CHANGES]);
  });

  it("follow each video of a collection, and count a reply toward its status", async () => {
    const { server, owner, first, addVersion } = await firstRound();
    const { collectionId } = await owner.client.collections.create({ teamId: owner.teamId, title: "Spots" });
    const other = await owner.addVideo({ collectionId });
    await owner.client.videos.update({ videoId: first, collectionId });
    const link = await owner.client.collections.createLink({ collectionId, earlierComments: true });
    const guest = await roundGuest(server, link);
    const states = async () => (await guest.call("GET", "/videos")).body.map(({ state }) => state);
    const note = await guest.post("Note", { videoId: first });
    await guest.post("Before", { videoId: first, parentId: note.id });
    server.advance(1000);
    const second = await addVersion();
    expect([await guest.earlierTexts(second), await guest.earlier(other)]).toEqual([["Note"], []]);
    expect((await guest.changes(`videoId=${second}&from=${other}`)).status).toBe(404);
    expect((await guest.send({ videoId: other, parentId: note.id })).status).toBe(404);
    expect(await states()).toEqual(["new", "new"]);
    await guest.post("Still wrong", { videoId: second, parentId: note.id });
    expect(await states()).toEqual(["new", "commented"]);

    await owner.client.videos.update({ videoId: second, collectionId: null });
    expect((await guest.call("PATCH", `/comments/${note.id}`, { resolved: true })).status).toBe(404);
  });

  it("show a copy in its original's place, and nothing once the copy is deleted", async () => {
    const { owner, first, guest, addVersion } = await firstRound();
    await guest.post("Note");
    const second = await addVersion();
    const [copy] = await owner.client.comments.copyForward({ videoId: second, fromVideoId: first });
    expect(await guest.earlier()).toMatchObject([{ id: copy.id, writtenOn: { videoId: first } }]);
    await guest.call("DELETE", `/comments/${copy.id}`);
    expect(await guest.earlier()).toEqual([]);
  });

  it("open their attachments, and no hidden one's", async () => {
    const { owner, first, guest, addVersion, setLink } = await firstRound();
    const note = await guest.attach("mine");
    const aside = await attachingMember(owner, first).attach("SECRET", { parentId: note.id, internal: true });
    await addVersion();
    const [{ attachments }] = await guest.earlier();
    expect((await guest.get(attachments[0].url)).text).toBe("mine");
    expect((await guest.get(guest.urlOf(aside))).status).toBe(404);
    await setLink({ earlierComments: false });
    expect((await guest.get(attachments[0].url)).status).toBe(404);
  });
});

describe("a guest's cut maps", () => {
  it("join any two versions that the link shows, without the option", async () => {
    const { first, guest, addVersion, storeMap } = await firstRound({
      versions: "all",
      earlierComments: false,
    });
    const [second, third] = [await addVersion(), await addVersion()];
    await storeMap(third, first);
    expect((await guest.changes()).body.from).toEqual({ videoId: second, version: 2 });
    expect((await guest.changes(`videoId=${first}&from=${third}`)).body).toMatchObject(INSERT_MAP);
    expect((await guest.changes(`videoId=${first}`)).body).toEqual(NO_CHANGES);
    expect((await guest.changes(`from=${third}`)).status).toBe(404);
  });

  it("are asked for only while the team's queue is short, unless they lead to the newest version", async () => {
    const { server, owner, first, guest, addVersion } = await firstRound({ versions: "all" });
    const [second, third] = [await addVersion(), await addVersion()];
    const isAskedFor = async (fromVideoId, videoId) => {
      expect((await guest.changes(`videoId=${videoId}&from=${fromVideoId}`)).body.status).toBe("pending");
      return (await findPair(server.sql, mapIdOf(fromVideoId, videoId))) !== undefined;
    };
    await changeTeam(server.running.services, owner.teamId, async (change) => {
      for (let index = 0; index < 10; index++) {
        await change.enqueue({ kind: "match", subjectId: `other ${index}`, runAt: change.now + 600_000 });
      }
    });
    expect([await isAskedFor(second, first), await isAskedFor(first, third)]).toEqual([false, true]);
    await server.sql.deleteFrom("jobs").where("kind", "=", "match").execute();
    expect(await isAskedFor(second, first)).toBe(true);
  });
});

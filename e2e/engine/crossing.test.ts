// Two members' changes cross, one of them made offline. Where it can be, each is tried from today's device and an older one.
import { expect, it } from "vitest";
import { shownBy } from "../../server/src/testing/shown.ts";
import { testServer } from "../../server/src/testing/test-server.ts";
import { engineDevice } from "./engine-device.ts";
import { olderExtension } from "./older-extension.ts";

const embed = (id = "1") => ({
  title: "Cut",
  sourceKey: `vimeo ${id}`,
  source: { kind: "embed", provider: "vimeo", id },
});

async function team() {
  const server = await testServer();
  const { owner } = server;
  const { collectionId } = await owner.client.collections.create({ teamId: owner.teamId, title: "Job" });
  const link = await owner.addLink({
    videoId: await owner.addVideo({ collectionId }),
    versions: "all",
    label: "Client",
  });
  const grouped = await owner.client.collections.createLink({ collectionId });
  return {
    server,
    owner,
    ...owner.client,
    teamId: owner.teamId,
    first: link.videoId,
    link,
    grouped,
    shown: (each) => shownBy(server, each),
  };
}

/** A synced device whose line is cut. `sync` mends it, and waits until all that it wrote is stored. */
async function offline(server, person = server.owner) {
  const device = await engineDevice(server, person);
  await device.settled();
  device.line.cut();
  async function sync() {
    device.line.mend();
    await device.restartWorker();
    await expect.poll(() => device.db.outbox.count()).toBe(0);
  }
  return { ...device, sync, notices: () => device.db.notices.toArray() };
}

async function olderOffline(server) {
  const old = olderExtension(server, server.owner);
  await old.goOffline();
  return { ...old, sync: old.goOnline };
}

const DELETIONS = {
  "today's device trashes": async ({ server, teamId, first }) => {
    const device = await offline(server);
    await device.applyChange(teamId, { type: "trash", videoIds: [first] });
    return device;
  },
  "today's device deletes": async ({ server, teamId, first }) => {
    const device = await offline(server);
    await device.removeVideo(teamId, first);
    return device;
  },
  "an older extension deletes": async ({ server, first }) => {
    const old = await olderOffline(server);
    await old.remove(first);
    return old;
  },
};

it.each(Object.keys(DELETIONS).flatMap((how) => ["first", "second"].map((turn) => [how, turn])))(
  "keeps a version unshared, and tells whoever added it, when %s the video offline and syncs %s",
  async (how, turn) => {
    const setUp = await team();
    const { server, owner, videos, teamId, first, link, grouped, shown } = setUp;
    const adder = await offline(server, await owner.invite("member"));
    const deleter = await DELETIONS[how](setUp);
    const second = await adder.addVersion(teamId, first, embed());
    const own = await adder.shareLinksOf(teamId).create({ videoId: second });
    for (const device of turn === "first" ? [deleter, adder] : [adder, deleter]) {
      await device.sync();
    }
    expect([await shown(link), await shown(own), await shown(grouped)]).toEqual(["missing", "missing", []]);
    expect((await videos.list({ teamId })).videos).toMatchObject([
      { videoId: second, version: 1, collectionId: null },
    ]);
    await expect
      .poll(adder.notices)
      .toContainEqual(
        expect.objectContaining({ message: expect.stringContaining("kept as a video of its own") }),
      );
    expect((await deleter.notices?.()) ?? []).toEqual([]);

    if (how.includes("trash")) {
      await videos.restore({ videoId: first, reopenLinks: true });
      expect([await shown(link), await shown(own), await shown(grouped)]).toEqual([
        [first],
        "missing",
        [first],
      ]);
    }
  },
);

it("leaves a link open when an older extension deletes only one of the versions that it knew", async () => {
  const { server, owner, videos, first, link, shown } = await team();
  const second = await owner.addVideo({ versionOf: first });
  const old = await olderOffline(server);
  await old.remove(first);
  const third = await owner.addVideo({ versionOf: first });
  await videos.update({ videoId: second, versionOf: null });
  await old.sync();
  expect(await shown(link)).toEqual([third]);
  expect(old.videoOf(link.linkId)).toBe(third);
});

it("keeps a link made offline to its video, when a teammate has stacked that on another", async () => {
  const { server, owner, videos, teamId, first, shown } = await team();
  const cut = await owner.addVideo();
  const [device, old] = [await offline(server), await olderOffline(server)];
  await videos.update({ videoId: cut, versionOf: first });
  const links = [
    await device.shareLinksOf(teamId).create({ videoId: cut, versions: "all" }),
    await old.addLink(cut, { versions: "all" }),
  ];
  await device.sync();
  await old.sync();
  expect([await shown(links[0]), await shown(links[1])]).toEqual([[cut], [cut]]);
  expect(await shown(await old.addLink(cut, { versions: "all" }))).toEqual([first, cut]);
});

it("keeps a link to all the versions that move together, and to fewer if a teammate has narrowed it meanwhile", async () => {
  const { server, owner, shareLinks, teamId, first, link, shown } = await team();
  const second = await owner.addVideo({ versionOf: first });
  const narrowed = await owner.addLink({ videoId: first, versions: "all" });
  const rough = await owner.addVideo();
  const device = await offline(server);
  await shareLinks.update({ linkId: narrowed.linkId, versions: "latest" });
  await device.stackVideos(teamId, [first, second], rough);
  expect(await device.shareLinksOf(teamId).list({ videoId: second })).toMatchObject([
    { versions: "pinned" },
    { versions: "pinned" },
  ]);
  await device.sync();
  expect([await shown(link), await shown(narrowed)]).toEqual([[first, second], [second]]);
  expect((await (await server.guest(link.token))("GET", "/grant/video")).body).toMatchObject({
    version: 2,
    showsAllVersions: true,
  });
});

it.each(["remove", "trash"])(
  "tells whoever made a link offline that its video has gone (%s)",
  async (verb) => {
    const { server, videos, teamId, first, shown } = await team();
    const device = await offline(server);
    const made = await device.shareLinksOf(teamId).create({ videoId: first, label: "Agency" });
    await videos[verb]({ videoId: first });
    await device.sync();
    expect(await shown(made)).toBe("missing");
    expect(await device.notices()).toMatchObject([
      {
        message: expect.stringContaining("does not open"),
        changes: [`Create the link “Agency” to “Launch cut”: ${made.url}`],
      },
    ]);
  },
);

it("trashes and restores offline, and says nothing of a link that its own maker closed", async () => {
  const { server, teamId, first, link, grouped, shown } = await team();
  const device = await offline(server);
  const made = await device.shareLinksOf(teamId).create({ videoId: first });
  await device.applyChange(teamId, { type: "trash", videoIds: [first] });
  expect([await device.readStack(teamId, first), await device.readTrash(teamId)]).toMatchObject([
    [],
    [{ target: { id: first } }],
  ]);
  await device.sync();
  expect([await shown(link), await shown(made), await device.notices()]).toEqual(["missing", "missing", []]);

  device.line.cut();
  await device.restoreFromTrash(teamId, first, true);
  const second = await device.addVersion(teamId, first, embed());
  await device.sync();
  expect([await shown(link), await shown(grouped), await device.notices()]).toEqual([
    [first, second],
    [second],
    [],
  ]);
});

it("does not empty what a teammate has restored meanwhile, and says so when it is the other way round", async () => {
  const { server, owner, videos, teamId, first } = await team();
  const other = await owner.addVideo({ title: "Other" });
  await videos.trash({ videoId: first });
  await videos.trash({ videoId: other });
  const [emptier, restorer] = [await offline(server), await offline(server)];
  await videos.restore({ videoId: first });
  await emptier.purge(teamId, await emptier.readTrash(teamId));
  await restorer.restoreFromTrash(teamId, other, false);
  await emptier.sync();
  await restorer.sync();
  expect([
    (await videos.list({ teamId })).videos,
    (await videos.list({ teamId, trashed: true })).videos,
  ]).toMatchObject([[{ videoId: first }], []]);
  expect([await emptier.readStack(teamId, first), await restorer.notices()]).toMatchObject([
    [{ id: first }],
    [{ changes: ["Restore the video “Other”"] }],
  ]);
});

it("plays the very file that is shared again, when that is an old version", async () => {
  const { server, teamId, shown } = await team();
  const device = await offline(server);
  const { videoId } = await device.share(teamId, embed("1"), {});
  const second = await device.addVersion(teamId, videoId, embed("2"));
  const [again, newest] = [
    await device.share(teamId, embed("1"), {}),
    await device.share(teamId, embed("2"), {}),
  ];
  await device.sync();
  const old = olderExtension(server, server.owner);
  await old.client.synced();
  const [oldAgain, oldNewest] = [await old.addLink(videoId), await old.addLink(second)];
  const third = await old.addVideo("Third", second);
  expect(await Promise.all([again, oldAgain, newest, oldNewest].map(shown))).toEqual([
    [videoId],
    [videoId],
    [third],
    [third],
  ]);
});

it.each([{ expiresAt: 1 }, { versions: "pinned" }])(
  "protects a new version's link like the earlier one, which has %o",
  async (options) => {
    const { server, owner, teamId } = await team();
    const { videoId, linkId } = await owner.addLink({ password: "open sesame", ...options });
    const device = await offline(server);
    const earlier = await device.db.videos.get([teamId, videoId]);
    const { url } = await device.shareVersion(earlier, embed(), { expiresAt: 2 });
    // The second takes the password from the first, which has it from the original.
    const { url: nextUrl } = await device.shareVersion(earlier, embed("2"), {});
    await device.sync();
    await owner.client.shareLinks.remove({ linkId });
    const token = nextUrl.split("/").at(-1);
    expect([
      url === nextUrl,
      await server.statusOf(token),
      (await server.askGrant(token, "open sesame")).ok,
    ]).toEqual([false, "requiresPassword", true]);
    expect((await device.shareVersion(earlier, embed("3"), {})).url).toBe(nextUrl);
  },
);

it("keeps a link closed that claims the password of another team's", async () => {
  const { server, owner } = await team();
  const { linkId } = await owner.addLink({ password: "open sesame" });
  const { passwordSealed } = await server.sql
    .selectFrom("links")
    .selectAll()
    .where("id", "=", linkId)
    .executeTakeFirst();
  const outsider = olderExtension(server, await owner.outsider());
  const { token } = await outsider.addLink(await outsider.addVideo("Mine"), {
    password: passwordSealed,
    passwordOf: linkId,
  });
  expect(await server.statusOf(token)).toBe("missing");
});

it.each(["trash", "remove", "update"])(
  "never plays an older version through a link made offline for the newest (%s)",
  async (verb) => {
    const { server, owner, videos, teamId, first, shown } = await team();
    const second = await owner.addVideo({ versionOf: first });
    const device = await offline(server);
    const made = await device.shareLinksOf(teamId).create({ videoId: second });
    await videos[verb]({ videoId: second, onlyVersion: true, versionOf: null });
    await device.sync();
    expect([await shown(made), (await device.notices()).length]).toEqual(
      verb === "update" ? [[second], 0] : ["missing", 1],
    );
  },
);

it.each(["first", "second"])(
  "leaves in the trash what a teammate put there, when an offline Delete and Undo syncs %s",
  async (turn) => {
    const { server, videos, teamId, first, link, grouped, shown } = await team();
    const [teammate, undoer] = [await offline(server), await offline(server)];
    await teammate.applyChange(teamId, { type: "trash", videoIds: [first] });
    await undoer.applyChange(teamId, { type: "trash", videoIds: [first] });
    await undoer.restoreFromTrash(teamId, first, true);
    for (const device of turn === "first" ? [undoer, teammate] : [teammate, undoer]) {
      await device.sync();
    }
    expect([(await videos.list({ teamId })).videos, await shown(link), await shown(grouped)]).toEqual([
      [],
      "missing",
      [],
    ]);
    await videos.restore({ videoId: first, reopenLinks: true });
    expect([await shown(link), await shown(grouped)]).toEqual([[first], [first]]);
  },
);

it("does not put back by an offline Undo what a teammate has taken out of a collection", async () => {
  const { server, videos, teamId, first, link, grouped, shown } = await team();
  const device = await offline(server);
  await videos.update({ videoId: first, collectionId: null });
  await device.applyChange(teamId, { type: "trash", videoIds: [first] });
  await device.restoreFromTrash(teamId, first, true);
  await device.sync();
  expect([await shown(link), await shown(grouped)]).toEqual([[first], []]);
});

it("reopens nothing by an offline restore, once a teammate has restored the video and left it closed", async () => {
  const { server, owner, videos, teamId, first, link, grouped, shown } = await team();
  await videos.trash({ videoId: first });
  const device = await offline(server);
  await videos.restore({ videoId: first });
  await owner.addVideo({ title: "Internal rework", versionOf: first });
  await device.restoreFromTrash(teamId, first, true);
  await device.sync();
  expect([await shown(link), await shown(grouped)]).toEqual(["missing", []]);
});

it("lets a teammate's narrowing of a link outrank an offline tick to follow", async () => {
  const { server, owner, shareLinks, teamId, first, link, shown } = await team();
  const [second, rough] = [await owner.addVideo({ versionOf: first }), await owner.addVideo()];
  const device = await offline(server);
  await shareLinks.update({ linkId: link.linkId, versions: "latest" });
  await device.stackVideos(teamId, [first, second], rough, [link.linkId]);
  await device.sync();
  expect(await shown(link)).toEqual([second]);
});

it("opens a link that is pinned to several versions on the newest again, once that is restored", async () => {
  const { server, owner, videos, teamId, first, link } = await team();
  const [second, rough] = [await owner.addVideo({ versionOf: first }), await owner.addVideo()];
  const device = await offline(server);
  await device.stackVideos(teamId, [first, second], rough);
  await device.sync();
  const opensOn = async () => (await videos.getByShareGrant(await server.askGrant(link.token))).videoId;
  await videos.trash({ videoId: second, onlyVersion: true });
  expect(await opensOn()).toBe(first);
  await videos.restore({ videoId: second });
  expect(await opensOn()).toBe(second);
});

it("does not hand out an open internal link in place of a protected one that has expired", async () => {
  const { server, owner, teamId, first, link } = await team();
  await owner.addLink({ videoId: first, password: "open sesame", expiresAt: 1 });
  const device = await offline(server);
  const { url } = await device.shareVersion(await device.db.videos.get([teamId, first]), embed(), {});
  await device.sync();
  expect([url.endsWith(link.token), await server.statusOf(url.split("/").at(-1))]).toEqual([
    false,
    "requiresPassword",
  ]);
});

it("keeps a recording to be saved when its upload is cancelled", async () => {
  const { server, teamId } = await team();
  const device = await offline(server);
  const id = "r".repeat(21);
  await device.addVideo(teamId, id, {
    title: "Walkthrough",
    sourceKey: id,
    source: { kind: "recorded", recordingId: id },
  });
  await device.cancelUpload(await device.db.transfers.get(id));
  expect([await device.readTrash(teamId), await device.notices()]).toMatchObject([
    [{ target: { id } }],
    [{ unsent: [{ id, title: "Walkthrough", isWhole: true }] }],
  ]);
});

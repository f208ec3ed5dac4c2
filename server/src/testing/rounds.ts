import { expect } from "vitest";
import { publishMap } from "../media/catalog/cut-maps.ts";
import { changeTeam } from "../platform/db/team/change-team.ts";
import { attachingGuest } from "./attachments.ts";
import { testServer } from "./test-server.ts";

/** Three seconds were added at the front of a video of ten. */
export const INSERT_MAP = {
  status: "ready",
  spans: [
    { kind: "added", start: 0, end: 3, fromStart: null, fromEnd: null },
    { kind: "same", start: 3, end: 13, fromStart: 0, fromEnd: 10 },
  ],
};

export async function roundGuest(server, link) {
  const guest = await attachingGuest(server, link);
  const earlier = async (videoId = "") =>
    (await guest.call("GET", `/comments/earlier?videoId=${videoId}`)).body;
  return {
    ...guest,
    earlier,
    earlierTexts: async (videoId?) => (await earlier(videoId)).map(({ text }) => text).sort(),
    changes: (query = "") => guest.call("GET", `/changes?${query}`),
    video: async (videoId = "") => (await guest.call("GET", `/video?videoId=${videoId}`)).body,
  };
}

/** A link with `earlierComments` whose guest has opened version 1. With no `path`, no version has a file. */
export async function firstRound(options = {}, given = undefined) {
  const server = given ?? (await testServer({ ffmpeg: "no-such-program" }));
  const { owner } = server;
  const link = await owner.addLink({ earlierComments: true, ...options });
  const first = link.videoId;
  return {
    server,
    owner,
    link,
    first,
    guest: await roundGuest(server, link),
    async addVersion(path = undefined) {
      const videoId = await owner.addVideo({ versionOf: first, path });
      if (path) {
        await expect.poll(() => owner.client.videos.get({ videoId })).toMatchObject({ status: "ready" });
      }
      return videoId;
    },
    say: async (videoId, text, fields = {}) =>
      (await owner.call("POST", `/videos/${videoId}/comments`, { text, timestampSeconds: 1, ...fields }))
        .body,
    edit: async (videoId, { id }, fields) => {
      const { status } = await owner.call("PATCH", `/videos/${videoId}/comments/${id}`, fields);
      expect(status).toBe(200);
    },
    setLink: (changes) => owner.client.shareLinks.update({ linkId: link.linkId, ...changes }),
    storeMap: (fromVideoId, videoId, map = INSERT_MAP) =>
      changeTeam(server.running.services, owner.teamId, (change) =>
        publishMap(change, { fromVideoId, videoId }, map),
      ),
  };
}

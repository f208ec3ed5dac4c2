import { expect } from "vitest";
import { publishMap } from "../media/catalog/cut-maps.ts";
import { changeTeam } from "../platform/db/team/change-team.ts";
import { testServer } from "./test-server.ts";

/** A server with a stack that has a version for each path. A null path leaves a version waiting for its upload. */
export async function versionStack(paths, flags = {}) {
  const server = await testServer(flags);
  const { owner } = server;
  const ids = [];
  async function addVersion(path) {
    ids.push(await owner.addVideo({ path, versionOf: ids[0] }));
    return ids.at(-1);
  }
  for (const path of paths) {
    await addVersion(path);
  }
  return {
    server,
    owner,
    ids,
    addVersion,
    untilIdle: () =>
      expect
        .poll(() => server.sql.selectFrom("jobs").selectAll().where("kind", "<>", "tidyDocument").execute())
        .toEqual([]),
    comment: async (videoId, fields = {}) =>
      (
        await owner.call("POST", `/videos/${videoId}/comments`, {
          text: "Note",
          timestampSeconds: 1,
          ...fields,
        })
      ).body,
    storeMap: (fromVideoId, videoId, spans) =>
      changeTeam(server.running.services, owner.teamId, (change) =>
        publishMap(change, { fromVideoId, videoId }, { status: "ready", spans }),
      ),
    /** What devices are told, as "1>2 ready". The numbers count the videos in the order that they were added. */
    async published() {
      const facts = await server.sql
        .selectFrom("facts")
        .select("body")
        .where("kind", "=", "cutMap")
        .execute();
      return facts
        .map(({ body }) => JSON.parse(body))
        .map((map) => `${ids.indexOf(map.fromVideoId) + 1}>${ids.indexOf(map.videoId) + 1} ${map.status}`)
        .sort();
    },
  };
}

import { newId, newToken } from "@reelpass/shared/ids";
import { expect } from "vitest";
import * as Y from "yjs";
import { syncClient } from "../../server/src/testing/sync-client.ts";

/**
 * Writes to a team as the extension of release 0.2 does: it names no stack in a link or a removal, and knows
 * nothing of the trash. Its document holds only what the server has sent, and it sends its outbox after syncing.
 */
export function olderExtension(server, person, teamId = person.teamId) {
  const client = syncClient(server.url, person, { teamId });
  const outbox = [];
  let isOnline = true;

  function entriesIn(map) {
    const waiting = outbox.filter((entry) => entry.map === map).map(({ id, value }) => [id, value]);
    return new Map([...client.doc.getMap(map), ...waiting]);
  }
  const editsOf = (target) =>
    [...entriesIn("edits").values()]
      .filter((edit) => edit.target === target)
      .sort((first, second) => first.at - second.at);
  const read = (map, id) => Object.assign({}, entriesIn(map).get(id), ...editsOf(id).map(({ set }) => set));

  async function flush() {
    await client.synced();
    Y.transact(client.doc, () => {
      for (const { map, id, value } of outbox.splice(0)) {
        client.doc.getMap(map).set(id, value);
      }
    });
    await client.saved();
  }
  function edit(target, set) {
    const at = Math.max(Date.now(), ...editsOf(target).map((earlier) => earlier.at + 1));
    outbox.push({ map: "edits", id: newId(), value: { target, at, set } });
  }
  const stackOf = (videoId) => read("videos", videoId).stackId ?? videoId;
  const lastStackedAt = () =>
    Math.max(...[...entriesIn("videos").keys()].map((id) => read("videos", id).stackedAt ?? 0));
  const joining = (videoId) => ({
    stackId: stackOf(videoId),
    stackedAt: Math.max(Date.now(), lastStackedAt() + 1),
  });

  /** Each action reaches the server before it resolves, unless the device is offline. */
  const action =
    (write) =>
    async (...given) => {
      const result = write(...given);
      await (isOnline && flush());
      return result;
    };

  return {
    client,
    read,
    async goOffline() {
      await client.saved();
      isOnline = false;
      client.provider.disconnect();
      await expect.poll(() => client.provider.ws).toBe(null);
    },
    async goOnline() {
      isOnline = true;
      client.provider.connect();
      await client.saved();
      await flush();
    },
    addVideo: action((title, versionOf) => {
      const id = newId();
      const source = { kind: "embed", provider: "vimeo", id: "1" };
      outbox.push({
        map: "videos",
        id,
        value: { title, createdAt: Date.now(), source, ...(versionOf && joining(versionOf)) },
      });
      return id;
    }),
    addLink: action((videoId, options = {}) => {
      const [linkId, token] = [newId(), newToken()];
      const value = {
        videoId,
        token,
        createdAt: Date.now(),
        expiresAt: null,
        allowDownload: false,
        password: null,
      };
      outbox.push({ map: "links", id: linkId, value: { ...value, ...options } });
      return { linkId, token };
    }),
    stack: action((videoIds, versionOf) => videoIds.map((id) => edit(id, joining(versionOf)))),
    takeOut: action((videoId) => edit(videoId, { stackId: newId() })),
    remove: action((...ids) => ids.map((id) => edit(id, { removed: true }))),
    place: action((videoId, collectionId) => edit(stackOf(videoId), { collectionId, position: Date.now() })),
    chooseVersions: action((linkId, versions) => edit(linkId, { versions })),
    /** The video that it lists a link under. */
    videoOf: (linkId) => entriesIn("links").get(linkId)?.videoId,
  };
}

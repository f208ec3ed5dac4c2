import { foldLink, newEdit, orderEdits } from "@reelpass/shared/fold";
import { TeamDocument } from "@reelpass/shared/team-document";
import { writeSync } from "@reelpass/shared/wire";
import fc from "fast-check";
import { expect, it } from "vitest";
import * as Y from "yjs";
import { syncClient } from "../testing/sync-client.ts";
import { testServer } from "../testing/test-server.ts";

const device = fc.nat(2);
const change = fc.oneof(
  fc.record({ allowDownload: fc.boolean() }),
  fc.record({ label: fc.string({ maxLength: 5 }) }),
  fc.record({ expiresAt: fc.constantFrom(null, 1, 4e12) }),
  fc.constant({ removed: true }),
);
const step = fc.oneof(
  { weight: 4, arbitrary: fc.record({ act: fc.constant("create"), device }) },
  {
    weight: 8,
    arbitrary: fc.record({ act: fc.constant("edit"), device, pick: fc.nat(), change, skew: fc.nat(50) }),
  },
  {
    weight: 6,
    arbitrary: fc.record({ act: fc.constantFrom("cut", "heal", "settle", "repeat"), device, pick: fc.nat() }),
  },
  { weight: 1, arbitrary: fc.record({ act: fc.constant("restart"), device }) },
);

/** What a link must come to, worked out from the steps alone and without the fold. */
function expectedState({ edits }) {
  if (edits.some(({ set }) => set.removed)) {
    return "removed";
  }
  const ordered = edits.toSorted((first, second) => first.at - second.at || (first.id < second.id ? -1 : 1));
  return Object.assign(
    { allowDownload: false, label: null, expiresAt: null },
    ...ordered.map(({ set }) => set),
  );
}

const visible = ({ allowDownload, label = null, expiresAt }) => ({ allowDownload, label, expiresAt });

it("brings three devices and the server to one list, in which no removed link returns", async () => {
  const server = await testServer();
  const { owner } = server;

  async function play(steps) {
    const teamId = (await owner.call("POST", "/teams", { name: "Run" })).body.id;
    const devices = [0, 1, 2].map(() => {
      const document = new TeamDocument();
      const client = syncClient(server.url, owner, { teamId, doc: document.doc });
      const seen = [];
      document.doc.on("update", (update) => seen.push(update));
      return { document, client, seen, provider: client.provider };
    });
    const links = [];
    const closed = new Set();

    for (const [index, { act, device: which, pick, change: set, skew }] of steps.entries()) {
      const { document, client, seen, provider } = devices[which];
      const known = links.filter(({ id }) => document.links.has(id));
      if (act === "create") {
        links.push({ ...client.addLink([...client.videos.keys()][0] ?? client.addVideo()), edits: [] });
      } else if (act === "edit" && known.length > 0) {
        const link = known[pick % known.length];
        const edit = newEdit(link.id, set, orderEdits(document.editsOf(link.id)), index + skew);
        document.add([edit]);
        link.edits.push({ id: edit.id, ...edit.value, device: which });
      } else if (act === "cut") {
        provider.disconnect();
      } else if (act === "heal") {
        provider.connect();
      } else if (act === "repeat" && provider.synced && seen.length > 0) {
        provider.ws.send(writeSync("update", seen[pick % seen.length]));
      } else if (act === "settle") {
        provider.connect();
        await client.saved();
        for (const link of links.filter(({ edits }) =>
          edits.some((edit) => edit.device === which && edit.set.removed),
        )) {
          closed.add(link.token);
        }
      } else if (act === "restart") {
        await server.restart();
      }
      for (const token of closed) {
        expect(await server.statusOf(token)).toBe("missing");
      }
    }

    for (const { provider, client } of [...devices, ...devices]) {
      provider.connect();
      await client.saved();
    }
    const listed = (await owner.call("GET", `/teams/${teamId}/links`)).body;
    for (const link of links) {
      const expected = expectedState(link);
      const row = listed.find(({ linkId }) => linkId === link.id);
      expect(row ? visible(row) : "removed").toEqual(expected);
      const status = expected === "removed" ? "missing" : expected.expiresAt === 1 ? "expired" : "ok";
      expect(await server.statusOf(link.token)).toBe(status);
      for (const { document } of devices) {
        const folded = foldLink(document.links.get(link.id), document.editsOf(link.id));
        expect(folded.value ? visible(folded.value) : folded.state).toEqual(expected);
      }
    }
    for (const { document, provider } of devices) {
      expect(Y.encodeStateVector(document.doc)).toEqual(Y.encodeStateVector(devices[0].document.doc));
      provider.destroy();
    }
  }

  await fc.assert(fc.asyncProperty(fc.array(step, { minLength: 20, maxLength: 50 }), play), {
    seed: 2026,
    numRuns: 15,
  });
});

// Run by fuzz.test.ts in a process with little memory. Feeds mangled frames through all that a real one meets.
import { isDeepStrictEqual } from "node:util";
import { foldLink, foldVideo } from "@reelpass/shared/fold";
import { TeamDocument } from "@reelpass/shared/team-document";
import { readClientMessage, writeFactsRequest, writeSaved, writeSync } from "@reelpass/shared/wire";
import fc from "fast-check";
import * as Y from "yjs";
import { chooseRange } from "../../server/src/sharing/playback/choose-range.ts";
import { applyWrites, RefusedWrite } from "../../server/src/sync/apply-writes.ts";

const author = new Y.Doc();
author.clientID = 7;
const updates = [];
author.on("update", (update) => updates.push(update));
const link = {
  videoId: "v".repeat(21),
  token: "t".repeat(32),
  createdAt: 1,
  expiresAt: null,
  allowDownload: false,
  password: null,
};
author.getMap("links").set("a", link);
author.transact(() => {
  author.getMap("edits").set("e", { target: "a", at: 2, set: { label: "x" } });
  author.getMap("links").set("a", { ...link, label: "again" });
  author.getMap("videos").set("v", new Y.Map([["text", new Y.Text("nested")]]));
  author.getArray("other").push([1, new Uint8Array(3), new Y.Doc({ guid: "sub" })]);
});
const [stored, next] = updates;

const frames = [
  writeSync("update", next),
  writeSync("answer", Y.encodeStateAsUpdate(author)),
  writeSync("stateVector", Y.encodeStateVector(author)),
  writeSaved(300),
  writeFactsRequest("epoch:1"),
];
const HUGE = [0xff, 0xff, 0xff, 0xff, 0x0f];
const patch = fc.tuple(
  fc.nat(),
  fc.oneof(
    fc.array(fc.nat(255), { minLength: 1, maxLength: 2 }),
    fc.nat(9).map((small) => [small]),
    fc.constant(HUGE),
  ),
);
const mangled = fc
  .tuple(fc.constantFrom(...frames), fc.array(patch, { minLength: 1, maxLength: 3 }))
  .map(([frame, patches]) => {
    const bytes = frame.slice();
    for (const [at, values] of patches) {
      bytes.set(values.slice(0, bytes.length - (at % bytes.length)), at % bytes.length);
    }
    return bytes;
  });

const outcomes = { unreadable: 0, refused: 0, dropped: 0, stored: 0 };

function foldAll(document) {
  return [
    [...document.links.keys()].sort().map((id) => foldLink(document.links.get(id), document.editsOf(id))),
    [...document.videos.keys()].sort().map((id) => foldVideo(document.videos.get(id), document.editsOf(id))),
  ];
}

function feed(frame) {
  const document = new TeamDocument([stored]);
  let message;
  try {
    message = readClientMessage(frame);
    if (message.type === "stateVector") {
      Y.encodeStateAsUpdate(document.doc, message.stateVector);
    }
  } catch {
    return "unreadable";
  }
  const peer = { role: "member", caller: {}, isBehind: false, resyncsInRow: 0 };
  let update;
  try {
    ({ update } = applyWrites(document, 0, message.type === "update" ? [{ peer, updates: [message] }] : []));
  } catch (error) {
    if (error instanceof RefusedWrite) {
      return "refused";
    }
    throw error;
  }
  // Whatever was let in must load again, from the log and from a compacted copy, to the same list.
  for (const log of [update ? [stored, update] : [stored], [Y.encodeStateAsUpdate(document.doc)]]) {
    const reloaded = new TeamDocument(log);
    if (!isDeepStrictEqual(foldAll(reloaded), foldAll(document)) || reloaded.doc.store.pendingStructs) {
      throw new Error("The stored document differs from the loaded one");
    }
  }
  return update ? "stored" : "dropped";
}

const numRuns = Number(process.argv[2]);
fc.assert(
  fc.property(
    fc.oneof({ weight: 9, arbitrary: mangled }, { weight: 1, arbitrary: fc.uint8Array() }),
    (frame) => {
      outcomes[feed(frame)] += 1;
    },
  ),
  { seed: 9, numRuns },
);

const bound = fc.oneof(
  fc.constant(""),
  fc.nat(300).map(String),
  fc.bigInt(0n, 10n ** 400n).map(String),
  fc.string(),
);
const header = fc.oneof(
  fc.string(),
  fc.tuple(bound, bound).map(([first, last]) => `bytes=${first}-${last}`),
);
fc.assert(
  fc.property(header, fc.integer({ min: 1, max: 200 }), (text, size) => {
    const range = chooseRange(text, size);
    return typeof range === "string" || (range.start >= 0 && range.start <= range.end && range.end < size);
  }),
  { seed: 4, numRuns },
);
console.log(JSON.stringify(outcomes));

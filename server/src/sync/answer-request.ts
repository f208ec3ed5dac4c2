import type { TeamDocument } from "@reelpass/shared/team-document";
import { CLOSE, type ClientMessage, writeSync } from "@reelpass/shared/wire";
import * as Y from "yjs";
import { type FactSource, parseCursor } from "./fact-stream.ts";
import type { Peer } from "./peer.ts";

const MAX_UNCONFIRMED = 1000;

/** What a peer is to be sent once the writes before it are committed. */
export type Request = { peer: Peer } & (
  | { type: "askToSync" }
  | Exclude<ClientMessage, { type: "update" } | { type: "ignored" }>
);

export async function answerRequest(
  source: FactSource,
  request: Request,
  openDocument: () => Promise<TeamDocument>,
): Promise<void> {
  const { peer } = request;
  if (request.type === "saved") {
    if (peer.unconfirmed.push(request.number) > MAX_UNCONFIRMED && peer.isBehind) {
      peer.unconfirmed.shift();
    }
    return;
  }
  if (request.type === "facts") {
    peer.factSeq = parseCursor(source, request.cursor);
    peer.needsFactsPage = true;
    return;
  }
  const { doc } = await openDocument();
  if (request.type === "askToSync") {
    peer.send(writeSync("stateVector", Y.encodeStateVector(doc)));
    return;
  }
  try {
    peer.send(writeSync("answer", Y.encodeStateAsUpdate(doc, request.stateVector)));
  } catch {
    peer.close(CLOSE.badMessage, "The state vector does not decode.");
  }
}

import { newId, newToken } from "@reelpass/shared/ids";
import { MESSAGE, readSaved, writeSaved } from "@reelpass/shared/wire";
import WebSocket from "ws";
import { WebsocketProvider } from "y-websocket";
import * as Y from "yjs";

/** Writes to a team's document through a stock client, and waits until the server has stored it. */
export async function writeToTeam(serverUrl, { teamId, deviceToken }, ...writes) {
  const doc = new Y.Doc();
  const provider = new WebsocketProvider(`${serverUrl.replace("http", "ws")}/sync`, teamId, doc, {
    protocols: ["reelpass.v1", `bearer.${deviceToken}`],
    WebSocketPolyfill: WebSocket,
    disableBc: true,
  });
  await new Promise((resolve) => provider.once("sync", resolve));
  for (const write of writes) {
    doc.transact(() => write(doc));
    await new Promise((resolve) => {
      provider.messageHandlers[MESSAGE.saved] = (_, decoder) => resolve(readSaved(decoder));
      provider.ws.send(writeSaved(1));
    });
  }
  provider.destroy();
  doc.destroy();
}

export function linkTo(videoId, fields = {}) {
  return {
    videoId,
    token: newToken(),
    createdAt: Date.now(),
    expiresAt: null,
    allowDownload: false,
    password: null,
    ...fields,
  };
}

/** Ten links to each video, which are embeds so that none waits for an upload. */
export function addLinks(doc, count, first = 0) {
  let videoId;
  for (let index = first; index < first + count; index++) {
    const createdAt = 1_700_000_000_000 + index;
    if (index % 10 === 0 || !videoId) {
      videoId = newId();
      const source = { kind: "embed", provider: "vimeo", id: String(index) };
      doc.getMap("videos").set(videoId, { title: `Episode ${Math.floor(index / 10)}`, createdAt, source });
    }
    doc.getMap("links").set(newId(), linkTo(videoId, { createdAt, label: `Client ${index}` }));
  }
}

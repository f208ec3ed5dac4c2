import { newId } from "@reelpass/shared/ids";
import { MESSAGE, readSaved, writeSaved } from "@reelpass/shared/wire";
import WebSocket from "ws";
import { WebsocketProvider } from "y-websocket";
import * as Y from "yjs";
import { linkTo } from "../../server/src/testing/link-record.ts";

export { linkTo };

// Each provider listens for the process's exit.
process.setMaxListeners(0);

/** A y-websocket client, once it has synced. */
export async function connectToTeam(
  serverUrl,
  { teamId, deviceToken },
  options = {},
  libraries = { Y, WebsocketProvider },
) {
  const doc = new libraries.Y.Doc();
  const provider = new libraries.WebsocketProvider(`${serverUrl.replace("http", "ws")}/sync`, teamId, doc, {
    protocols: ["reelpass.v1", `bearer.${deviceToken}`],
    WebSocketPolyfill: WebSocket,
    disableBc: true,
    ...options,
  });
  await new Promise((resolve) => provider.once("sync", resolve));
  return {
    doc,
    provider,
    /** Resolves when the server has stored all that was written, and rejects if the socket closes first. */
    saved: () =>
      new Promise((resolve, reject) => {
        provider.on("connection-close", reject);
        provider.messageHandlers[MESSAGE.saved] = (_, decoder) => {
          provider.off("connection-close", reject);
          resolve(readSaved(decoder));
        };
        provider.ws.send(writeSaved(1));
      }),
    close() {
      provider.destroy();
      doc.destroy();
    },
  };
}

/** Makes each write as one update, and waits until the server has stored it. */
export async function writeToTeam(serverUrl, person, ...writes) {
  const { doc, saved, close } = await connectToTeam(serverUrl, person);
  for (const write of writes) {
    doc.transact(() => write(doc));
    await saved();
  }
  close();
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

/** In updates of 10,000 links, each written by its own Yjs client ids, `clients` in all. */
export function seedLinks(serverUrl, person, count, clients = 1) {
  const perClient = Math.min(10_000, count / clients);
  const write = (first) => (doc) => {
    const { clientID } = doc;
    for (let index = first; index < Math.min(count, first + 10_000); index += perClient) {
      doc.clientID = 1_000_000 + index;
      addLinks(doc, perClient, index);
    }
    doc.clientID = clientID;
  };
  return writeToTeam(
    serverUrl,
    person,
    ...Array.from({ length: Math.ceil(count / 10_000) }, (_, batch) => write(batch * 10_000)),
  );
}

import { once } from "node:events";
import { newToken } from "@reelpass/shared/ids";
import { onTestFinished } from "vitest";
import WebSocket from "ws";

export async function guestOf(server, link, key = newToken()) {
  const asGrant = await server.guest(link.token);
  const call = (method, path, body?) => asGrant(method, `/grant${path}`, body, { "reelpass-guest": key });
  const send = (fields) =>
    call("POST", "/comments", { authorName: "Guest", text: "Note", timestampSeconds: 1, ...fields });
  return {
    key,
    grantToken: asGrant.grantToken,
    call,
    send,
    post: async (text, fields = {}) => (await send({ text, ...fields })).body,
    sees: async () =>
      (await call("GET", "/comments")).body.map(({ text, replies }) => [
        text,
        ...replies.map((reply) => reply.text),
      ]),
    version: async () => (await call("GET", "/video")).body.commentsVersion,
  };
}

/** The socket of an open share page. */
export async function liveSocket(url, { grantToken, key = newToken() }, query = "", headers = {}) {
  const protocols = ["reelpass.v1", `bearer.${grantToken}`, `guest.${key}`];
  const socket = new WebSocket(`${url.replace("http", "ws")}/api/v1/grant/live?${query}`, protocols, {
    headers,
  });
  const live = { socket, messages: [], bytes: 0, closed: once(socket, "close").then(([code]) => code) };
  socket.on("message", (frame) => {
    const message = JSON.parse(frame);
    // One timer beats for all sockets, so a heartbeat can come at any point of a test.
    if (message.type !== "heartbeat") {
      live.bytes += frame.length;
      live.messages.push(message);
    }
  });
  onTestFinished(() => socket.terminate());
  await once(socket, "open");
  return live;
}

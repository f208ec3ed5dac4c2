// Real sockets in a session of watching together, which keep what a page would know.

import { once } from "node:events";
import { newId } from "@reelpass/shared/ids";
import { patchDrawing } from "@reelpass/shared/together/drawing-patch";
import { TOGETHER_LIMITS } from "@reelpass/shared/together/limits";
import { GUEST_TOGETHER_PATH, memberTogetherPath, teamSessionsPath } from "@reelpass/shared/together/paths";
import { expect, onTestFinished } from "vitest";
import WebSocket from "ws";
import { testServer } from "./test-server.ts";

export const paused = (videoId, position = 0) => ({ videoId, position, isPlaying: false, rate: 1 });

export const penStroke = (length, y = 0.5) => ({
  tool: "pen",
  points: Array.from({ length }, (_, index) => [index / 3001, y]),
});

export function lowerTogetherLimit(name, value) {
  const real = TOGETHER_LIMITS[name];
  TOGETHER_LIMITS[name] = value;
  onTestFinished(() => Object.assign(TOGETHER_LIMITS, { [name]: real }));
}

async function openTab(url, path, token) {
  const socket = new WebSocket(`${url.replace("http", "ws")}/api/v1${path}`, [
    "reelpass.v1",
    `bearer.${token}`,
  ]);
  const last = (type) => tab.messages.findLast((message) => message.type === type);
  const tab = {
    socket,
    messages: [],
    drawing: [],
    tabKey: newId(),
    closed: new Promise((resolve) => socket.on("close", (code, why) => resolve({ code, reason: `${why}` }))),
    last,
    get id() {
      return last("welcome")?.selfId;
    },
    get sessionId() {
      return last("welcome")?.sessionId;
    },
    get state() {
      return last("state");
    },
    get names() {
      return last("participants")
        ?.participants.map(({ name }) => name)
        .sort();
    },
    /** By participant. */
    get guestNumbers() {
      const numbered = last("participants").participants.filter(({ guestNumber }) => guestNumber);
      return Object.fromEntries(numbered.map(({ id, guestNumber }) => [id, guestNumber]));
    },
    get refusals() {
      return tab.messages.flatMap(({ refusal }) => refusal ?? []);
    },
    send: (type, fields = {}) => socket.send(JSON.stringify({ type, ...fields })),
    draw: (add, keep = 0, extend = []) => tab.send("drawing", { keep, extend, add }),
    async serverTime() {
      const sentAt = Math.random();
      tab.send("ping", { sentAt });
      await expect.poll(() => last("pong")?.sentAt).toBe(sentAt);
      return last("pong").serverTime;
    },
    /** Moves as of now, and returns what it sent. */
    async move(place) {
      const playhead = { ...place, at: await tab.serverTime() };
      tab.send("move", { playhead });
      return playhead;
    },
    /** Sends `start` or `join`, and waits for a state or for the socket to close. */
    async arrive(type, fields) {
      tab.tabKey = fields.tabKey ?? tab.tabKey;
      tab.send(type, { ...fields, tabKey: tab.tabKey });
      await expect.poll(() => Boolean(tab.state) || socket.readyState === WebSocket.CLOSED).toBe(true);
      return tab;
    },
  };
  socket.on("message", (frame) => {
    const message = JSON.parse(frame);
    tab.messages.push(message);
    tab.drawing = message.type === "drawing" ? patchDrawing(tab.drawing, message) : tab.drawing;
  });
  onTestFinished(() => socket.terminate());
  await once(socket, "open");
  return tab;
}

export const memberTab = ({ url }, { teamId, deviceToken }) =>
  openTab(url, memberTogetherPath(teamId), deviceToken);
export const guestTab = ({ url }, { grantToken }) => openTab(url, GUEST_TOGETHER_PATH, grantToken);
export const sessionList = ({ url }, { teamId, deviceToken }) =>
  openTab(url, teamSessionsPath(teamId), deviceToken);

export async function start(server, member, { videoId, linkId = null }, fields = {}) {
  const tab = await memberTab(server, member);
  return tab.arrive("start", { sessionId: newId(), linkId, playhead: paused(videoId), ...fields });
}

/** Joins as a member, or as the holder of a grant. */
export async function join(server, who, { sessionId }, fields = {}) {
  const tab = await (who.grantToken ? guestTab : memberTab)(server, who);
  return tab.arrive("join", { sessionId, ...fields });
}

/** A server on which the owner presents to a link's guest, Ana. */
export async function sessionWithGuest(linkOptions = {}) {
  const server = await testServer();
  const link = await server.owner.addLink(linkOptions);
  const host = await start(server, server.owner, link);
  const addGuest = async (name, on = server) => join(on, await server.guest(link.token), host, { name });
  return { server, owner: server.owner, link, host, addGuest, guest: await addGuest("Ana") };
}

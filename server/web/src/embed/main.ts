// Frames a provider's player for the page that frames this one, and translates between the two. It knows of
// no link or grant. It is a page of the server's because the providers go by the site that frames them.
import type { EmbedCommand } from "@reelpass/ui/player/open-embed.ts";
import { vimeo } from "./vimeo.ts";
import { youtube } from "./youtube.ts";
import "./embed.css";

const options = new URLSearchParams(location.hash.slice(1));
const provider = options.get("provider") === "vimeo" ? vimeo : youtube;
const frame = Object.assign(document.createElement("iframe"), {
  title: "Video player",
  allow: "autoplay; encrypted-media; fullscreen; picture-in-picture",
  src: provider.address((options.get("id") ?? "").replace(/[^\w/-]/g, "")),
});
document.body.append(frame);

const send = (message: object) =>
  frame.contentWindow?.postMessage(JSON.stringify(message), new URL(frame.src).origin);
const handleCommand = (command: EmbedCommand) => provider.messagesFor(command).forEach(send);
let startAt = Number(options.get("startAt"));
let loops = false;
let handshakeTimer: ReturnType<typeof setInterval> | undefined;
let hasAnswered = false;
frame.onload = () => {
  handshakeTimer ??= setInterval(
    () => (hasAnswered ? clearInterval(handshakeTimer) : send(provider.handshake)),
    100,
  );
};

function parse(data: unknown): unknown {
  try {
    return (typeof data === "string" ? JSON.parse(data) : data) ?? {};
  } catch {
    // The frame's other scripts post messages of their own.
    return {};
  }
}

addEventListener("message", ({ source, data }) => {
  if (source === parent) {
    loops = data.loop ?? loops;
    handleCommand(data);
    return;
  }
  const state = source === frame.contentWindow ? provider.parseState(parse(data), send) : undefined;
  if (!state) {
    return;
  }
  hasAnswered = true;
  if (state.duration && startAt > 0) {
    // Seeking starts a player that has not played yet.
    handleCommand({ currentTime: startAt, paused: true });
    startAt = 0;
  } else if (state.ended && loops) {
    handleCommand({ currentTime: 0, paused: false });
  }
  parent.postMessage(
    Object.fromEntries(Object.entries(state).filter(([, value]) => value !== undefined)),
    "*",
  );
});

// Hosts a provider's official player for the page that frames this one. It knows of no link or grant.
import type { EmbedCommand, EmbedState } from "@reelpass/ui/player/open-embed.ts";
import "./embed.css";

const PROVIDERS = {
  youtube: {
    load: () => import("youtube-video-element"),
    address: (id: string) => `https://www.youtube-nocookie.com/embed/${id}`,
  },
  vimeo: { load: () => import("vimeo-video-element"), address: (id: string) => `https://vimeo.com/${id}` },
};

const wish = new URLSearchParams(location.hash.slice(1));
const provider = wish.get("provider") === "vimeo" ? "vimeo" : "youtube";
await PROVIDERS[provider].load();

const player = document.createElement(`${provider}-video`) as HTMLVideoElement;
player.setAttribute("controls", "");
player.setAttribute("playsinline", "");
player.setAttribute("src", PROVIDERS[provider].address((wish.get("id") ?? "").replace(/[^\w/-]/g, "")));
document.body.append(player);

let loops = false;
player.addEventListener("ended", () => loops && player.play());
player.addEventListener("loadcomplete", () => {
  const startAt = Number(wish.get("startAt"));
  if (startAt > 0) {
    player.currentTime = startAt;
  }
  // The elements do not report every change, so their state is simply read often.
  setInterval(() => {
    const { currentTime, duration, paused, playbackRate } = player;
    parent.postMessage({ currentTime, duration, paused, playbackRate } satisfies EmbedState, "*");
  }, 100);
});

addEventListener("message", ({ source, data }: MessageEvent<EmbedCommand>) => {
  if (source !== parent) {
    return;
  }
  // Setting `loop` on the element itself would reload the player.
  loops = data.loop ?? loops;
  for (const name of ["currentTime", "playbackRate"] as const) {
    if (typeof data[name] === "number") {
      player[name] = data[name];
    }
  }
  if (data.paused !== undefined) {
    void (data.paused ? player.pause() : player.play());
  }
});

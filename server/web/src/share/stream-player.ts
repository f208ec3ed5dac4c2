// An entry of its own, so that the inline script can fetch hls.js without the rest of the page.
export { playStream } from "@reelpass/ui/player/play-stream.ts";

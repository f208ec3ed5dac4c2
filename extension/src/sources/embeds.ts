import type { EmbedSource } from "@reelpass/shared/records";

/** Path segments that look like a YouTube video id but are not. */
const NOT_VIDEOS = ["videoseries", "live_stream"];

function youtubeId({ hostname, pathname, searchParams }: URL): string | undefined {
  if (hostname === "youtu.be") {
    return pathname.slice(1);
  }
  if (!/(^|\.)youtube(-nocookie)?\.com$/.test(hostname)) {
    return undefined;
  }
  return pathname === "/watch"
    ? (searchParams.get("v") ?? undefined)
    : /^\/(?:embed|shorts|live)\/([^/]+)/.exec(pathname)?.[1];
}

/** Extracts a Vimeo id. An unlisted Vimeo video plays only with its hash, which is kept after a slash. */
function vimeoId({ hostname, pathname, searchParams }: URL): string | undefined {
  const path =
    /^\/(?:video\/|channels\/[^/]+\/|groups\/[^/]+\/videos\/|manage\/videos\/)?(\d{1,20})(?:\/([\da-f]{6,40}))?\/?$/.exec(
      pathname,
    );
  if (!/(^|\.)vimeo\.com$/.test(hostname) || !path) {
    return undefined;
  }
  const hash = path[2] ?? searchParams.get("h")?.match(/^\w{1,40}$/)?.[0];
  return hash ? `${path[1]}/${hash}` : path[1];
}

/** The YouTube or Vimeo video that a page or frame address shows, if it shows one. */
export function embedAt(address: string): EmbedSource | undefined {
  if (!URL.canParse(address)) {
    return undefined;
  }
  const url = new URL(address);
  const [youtube, vimeo] = [youtubeId(url), vimeoId(url)];
  if (youtube && /^[\w-]{11}$/.test(youtube) && !NOT_VIDEOS.includes(youtube)) {
    return { kind: "embed", provider: "youtube", id: youtube };
  }
  return vimeo ? { kind: "embed", provider: "vimeo", id: vimeo } : undefined;
}

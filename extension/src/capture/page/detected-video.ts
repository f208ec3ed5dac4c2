import type { SubtitleFile } from "@reelpass/client/store/transfer.ts";
import type { EmbedSource } from "@reelpass/shared/records";
import type { FoundPlaylist } from "../../sources/playlist.ts";

/** A video that the injected script found in one frame. */
export interface DetectedVideo {
  title: string;
  /** In seconds. Null when unknown or live. */
  duration: number | null;
  /** The current frame, as a JPEG data URL. */
  frame: string | null;
  posterUrl: string | null;
  /** The element's own source, for matching a right click. */
  elementSource: string | null;
  /** Null for a video that the page only names. */
  elementId: string | null;
  subtitles: SubtitleFile[];
  area: number;
  isPlaying: boolean;
  isBackground: boolean;
  /** Whether it plays muted and without controls, as one that started by itself does. */
  isUnattended?: boolean;
  /** Whether the page marks it as an advert. */
  isAdvert?: boolean;
  /** Its place in its frame's viewport. */
  box?: Pick<DOMRect, "left" | "top" | "right" | "bottom">;
  source:
    | { kind: "address"; url: string }
    /** `fingerprint` tells blobs apart, whose addresses are new on every visit. */
    | { kind: "element"; elementId: string; fingerprint: string }
    /** A MediaSource player. The popup works out which of the frame's streams it plays, if any. */
    | { kind: "streamed"; elementId: string; currentTime: number; isEndless: boolean }
    | { kind: "recording"; elementId: string; isLive: boolean }
    | { kind: "drm" }
    | EmbedSource;
}

export interface FrameScan {
  frameUrl: string;
  /** The page's title, cleaned. Empty for a frame whose title names no video. */
  title: string;
  /** The titles that this page gives its frames, by their addresses. */
  frameLabels: [address: string, label: string][];
  detectedVideos: DetectedVideo[];
  /** Frames large enough to hold a player. */
  frameAddresses: string[];
  /** Frames that the page marks as adverts. */
  advertFrames?: string[];
  /** The frame's playlists and requests, oldest first. Set only if it has a MediaSource player. */
  traffic?: { playlists: FoundPlaylist[]; requests: string[]; isWhole: boolean };
}

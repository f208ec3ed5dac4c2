import type { SubtitleFile } from "@reelpass/client/store/transfer.ts";
import type { EmbedSource } from "@reelpass/shared/records";
import type { FoundPlaylist } from "../../sources/playlist.ts";

/** A video as the script in one frame sees it. */
export interface DetectedVideo {
  title: string;
  /** In seconds. Null when unknown or live. */
  duration: number | null;
  /** A JPEG data address of the present frame. */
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
  source:
    | { kind: "address"; url: string }
    /** `fingerprint` tells blobs apart, whose addresses are new on every visit. */
    | { kind: "element"; elementId: string; fingerprint: string }
    /** Script feeds it. Which of the frame's streams it plays, if any, is worked out in the popup. */
    | { kind: "streamed"; elementId: string; currentTime: number; isEndless: boolean }
    | { kind: "recording"; elementId: string; isLive: boolean }
    | { kind: "drm" }
    | EmbedSource;
}

export interface FrameScan {
  frameUrl: string;
  sightings: DetectedVideo[];
  /** Frames large enough to hold a player. */
  frameAddresses: string[];
  /** Only if a player is fed by script. The requests are oldest first. */
  traffic?: { playlists: FoundPlaylist[]; requests: string[]; isWhole: boolean };
}

import type { EmbedSource } from "@reelpass/shared/records";

/** A video as the script in one frame sees it. */
export interface Sighting {
  title: string;
  /** In seconds. Null when unknown or live. */
  duration: number | null;
  /** A JPEG data address of the present frame. */
  frame: string | null;
  posterUrl: string | null;
  /** The element's own source, for matching a right click. */
  elementSource: string | null;
  area: number;
  isPlaying: boolean;
  isBackground: boolean;
  source:
    | { kind: "address"; url: string }
    /** `fingerprint` tells blobs apart, whose addresses are new on every visit. */
    | { kind: "element"; elementId: string; fingerprint: string }
    | { kind: "recording"; elementId: string; isLive: boolean }
    | { kind: "drm" }
    | EmbedSource;
}

export interface FrameScan {
  frameUrl: string;
  sightings: Sighting[];
  /** Frames large enough to hold a player. */
  frameAddresses: string[];
}

// What the tables for "Keep offline" hold. All of it is this device's own, and none of it is synced.

import type { FactOf } from "@reelpass/shared/facts";
import type { OfflineManifest, OfflineObstacle, OfflineQuality } from "@reelpass/shared/offline";
import type { StoredBlob } from "./stored-blob.ts";

/** Something that can be kept. A video's id is that of any of its versions. */
export interface KeptTarget {
  teamId: string;
  kind: "video" | "collection" | "project";
  id: string;
}

/** A member's choice to keep something on this device. */
export interface KeptChoice extends KeptTarget {
  quality: OfflineQuality;
  chosenAt: number;
  /** A video's stack, which the choice goes on following if that version is deleted. */
  stackId?: string;
  /** Whether the video was an earlier version when it was chosen. It is then kept beside the newest. */
  isPinned?: boolean;
  /** Changed by a page to make the engine look at the team's copies again. */
  wakes?: number;
}

/** One manifest's files, whole or on their way. */
export interface KeptCopy extends Omit<OfflineManifest, "status"> {
  /** The row's `wanted` when the manifest was requested. */
  askedFor: KeptVideo["wanted"];
  /** The video's duration and frame rate, which a server that is restored from a backup may no longer have. */
  media?: FactOf<"media">;
}

export interface KeptProblem {
  reason:
    | OfflineObstacle["reason"]
    /** The server is making the smaller copy. */
    | "preparing"
    /** It would not leave the reserve free. */
    | "noRoom"
    /** It was removed so that unsent work could be saved. */
    | "gaveWay"
    /** The browser cleared some of it. */
    | "evicted"
    | "error";
  /** A sentence to show. */
  message: string;
  /** When it is tried again. Absent if that waits for the video to change, or for the user. */
  retryAt?: number;
  /** With `noRoom`: how much more room it needs, if that is known. */
  missingBytes?: number;
}

/** One version that this device keeps, or is to keep. */
export interface KeptVideo {
  videoId: string;
  teamId: string;
  /** The choices that it is kept for. */
  choiceIds: string[];
  /** Its stack's versions up to itself, oldest first, whose comments it shows. */
  versionIds: string[];
  wanted: { quality: OfflineQuality; playbackVersion: string };
  /** Why a version that a newer one has replaced is still kept. Nothing more is downloaded for it. */
  heldFor?: "newerNotWhole" | "unsentComments" | "recentlyOpened";
  /** Why there is nothing to download, as far as the library's own rows say. */
  obstacle?: "embed" | "uploading" | "processing" | "failed";
  /** The whole copy, which plays. */
  copy?: KeptCopy;
  /** The copy that is on its way. It replaces `copy` once it is whole. */
  download?: KeptCopy & { doneBytes: number; totalBytes: number };
  /** The bytes of all of its pieces. */
  storedBytes: number;
  problem?: KeptProblem;
  /** Failed downloads in a row, for the backoff. */
  failures?: number;
  /** Whether the user has asked the server to try a failed smaller copy again. */
  isRetryAsked?: boolean;
  openedAt?: number;
  /** Set once no choice wants it. It is hidden at once, and removed when the time for an Undo has passed. */
  unwantedSince?: number;
}

export type PieceKey = [teamId: string, videoId: string, fileId: string, start: number, end: number];

/** A byte range of a kept file. Its key holds the range, so a file can be checked without reading any bytes. */
export interface KeptPiece {
  teamId: string;
  videoId: string;
  fileId: string;
  start: number;
  end: number;
  content: StoredBlob;
}

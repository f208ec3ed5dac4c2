import { newId } from "@reelpass/shared/ids";

export interface Frame {
  tabId: number;
  frameId: number;
  frameUrl: string;
}

/** Where a video's bytes come from. It may hold a signed address, so it never leaves this device. */
export type ByteSource =
  /** A file or a playlist: its first bytes tell which. */
  | { kind: "address"; url: string; frame: Frame }
  /** A blob: or data: source, which only its page can read. */
  | { kind: "element"; elementId: string; frame: Frame }
  | { kind: "recording"; elementId: string; frame: Frame }
  | { kind: "file"; handoverId: string };

export type HoldReason =
  | { kind: "retry"; message: string; at: number }
  | { kind: "permission"; message: string; origins: string[] }
  | { kind: "failed"; message: string };

/** A video on its way from its source to this device, and from there to the server. */
export interface Transfer {
  videoId: string;
  teamId: string;
  /** Names this attempt and its file, so that a replaced attempt cannot touch the new one. */
  attemptId: string;
  /** Null once the copy on this device is whole. */
  source: ByteSource | null;
  doneBytes: number;
  /** From 0 to 1 within the present stage, if known. */
  fraction: number | null;
  recordedSeconds: number;
  isStopAsked: boolean;
  uploadUrl: string | null;
  failuresInRow: number;
  hold: HoldReason | null;
}

export function newTransfer(teamId: string, videoId: string, source: ByteSource): Transfer {
  const progress = { doneBytes: 0, fraction: null, recordedSeconds: 0, failuresInRow: 0 };
  return {
    videoId,
    teamId,
    attemptId: newId(),
    source,
    isStopAsked: false,
    uploadUrl: null,
    hold: null,
    ...progress,
  };
}

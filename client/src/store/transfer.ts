import { newId } from "@reelpass/shared/ids";

export interface Frame {
  tabId: number;
  frameId: number;
  frameUrl: string;
}

/** A subtitle file that a page gives its player. */
export interface SubtitleFile {
  url: string;
  language: string;
}

/** The part of a recording that is kept, in seconds. */
export interface Trim {
  start: number;
  end: number;
}

/**
 * Where a video's bytes come from. It may hold a signed address, so it never leaves this device. A page's source must
 * give a video unless it has `isImage`, since a site may answer with a placeholder picture.
 */
export type ByteSource =
  /** A file or a playlist: its first bytes tell which. Without `soundId`, a stream gets its main sound. */
  | {
      kind: "address";
      url: string;
      frame: Frame;
      soundId?: string;
      subtitles?: SubtitleFile[];
      isImage?: true;
    }
  /** A blob: or data: source, which only its page can read. */
  | { kind: "element"; elementId: string; frame: Frame; subtitles?: SubtitleFile[]; isImage?: true }
  /** A player, to be recorded as it plays. */
  | { kind: "recording"; elementId: string; frame: Frame }
  /** A recording of a tab or screen, which is on this device already. */
  | { kind: "recorded"; recordingId: string }
  /**
   * Such a recording, to be trimmed or to have its sound aligned. The attempt has a file of its own, so what was
   * trimmed away can never be uploaded. `seconds` is the length that is kept.
   */
  | { kind: "edited"; recordingId: string; seconds: number; trim?: Trim; soundDelay?: number }
  | { kind: "file"; handoverId: string };

/** What is known of a video before it is whole. */
export interface SourceMetadata {
  size: number | null;
  /** In seconds, for a stream, whose size is not known. */
  duration?: number;
  /** The source's ETag or Last-Modified date. Without one, an interrupted copy starts again. */
  validator?: string;
  /** The version identifier that goes into the content key. */
  version?: string;
}

export type HoldReason =
  | { kind: "retry"; message: string; at: number }
  | { kind: "permission"; message: string; origins: string[] }
  | { kind: "failed"; message: string; canRecord?: boolean };

/** A video on its way from its source to this device, and from there to the server. */
export interface Transfer {
  videoId: string;
  teamId: string;
  /** Names this attempt and its file, so that a replaced attempt cannot touch the new one. */
  attemptId: string;
  /** Null once the copy on this device is whole. */
  source: ByteSource | null;
  /** The video had a whole file once, which was lost or could not be played. */
  isReplacement?: boolean;
  /** Set once the copy is under way. The upload can then start. */
  outline?: SourceMetadata;
  /** The upload began without stating a size. */
  isSizeDeferred?: boolean;
  /** The upload that the file's index has been sent ahead to. */
  indexSentTo?: string | null;
  /** The finished copy's content key. It goes into the video's record once the server has the bytes. */
  contentKey?: string;
  /** The languages of the subtitles that wait beside the copy. */
  languages?: string[];
  /** How often the source or the upload has stalled. Each stall doubles the timeout, for slow connections. */
  stalls?: number;
  doneBytes: number;
  /** Progress from 0 to 1, if known: of the copy while there is a source, and then of the upload. */
  fraction: number | null;
  recordedSeconds: number;
  isStopAsked: boolean;
  uploadUrl: string | null;
  failuresInRow: number;
  hold: HoldReason | null;
}

export function newTransfer(teamId: string, videoId: string, source: ByteSource): Transfer {
  const recordedSeconds = source.kind === "edited" ? source.seconds : 0;
  const progress = { doneBytes: 0, fraction: null, recordedSeconds, failuresInRow: 0 };
  return {
    videoId,
    teamId,
    attemptId: source.kind === "recorded" ? source.recordingId : newId(),
    source,
    isStopAsked: false,
    uploadUrl: null,
    hold: null,
    ...progress,
  };
}

/** Names the device's copy that a transfer cannot do without: its recording until that is edited, or else its own. */
export function keptCopyOf({ attemptId, source }: Transfer): string {
  return source?.kind === "edited" ? source.recordingId : attemptId;
}

export const tailFileOf = (attemptId: string) => `${attemptId}.tail`;
export const captionsFileOf = (attemptId: string, language: string) => `${attemptId}.captions.${language}`;

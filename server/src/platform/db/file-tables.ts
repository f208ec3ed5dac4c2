import type { Container } from "@reelpass/shared/containers";
import type { Generated, Selectable } from "kysely";

/** `ahead` is a piece of an unfinished upload that was sent early: the file's index. */
export type FileKind =
  | "original"
  | "playable"
  | "smaller"
  | "poster"
  | "thumbnails"
  | "captions"
  | "segment"
  | "ahead"
  | "attachment"
  | "fingerprint"
  | "waveform";

interface FileTable {
  key: string;
  teamId: string;
  videoId: string;
  kind: FileKind;
  /** Tells apart a video's files of one kind. */
  name: Generated<string>;
  size: number;
  /** A `missing` file was not found where it should be. A `dropped` one is waiting to be deleted. */
  state: Generated<"stored" | "missing" | "dropped">;
  /** Roughly when a segment was last watched, or a smaller copy last wanted. */
  usedAt: Generated<number>;
  createdAt: number;
}

/**
 * A received file goes from `uploading` to `waiting`, then through `accepting` or `discarded` to `settled`, where the
 * row holds no bytes and is only the guest's receipt. A `dropped` one was cancelled or withdrawn, and leaves no row.
 * A `missing` one was not found in the storage.
 */
export type ReceivedState =
  "uploading" | "waiting" | "accepting" | "discarded" | "settled" | "dropped" | "missing";

interface ReceivedTable {
  id: string;
  teamId: string;
  linkId: string;
  guestHash: string;
  senderName: string | null;
  senderEmail: string | null;
  name: string;
  /** Chosen by the guest's page, to recognise the file when it is chosen again. */
  fingerprint: string | null;
  /** Its key in the storage, and its tus id. */
  key: string;
  size: number;
  uploadedBytes: Generated<number>;
  /** Null until it has arrived, and for a type that can only be downloaded. */
  container: Container | null;
  state: ReceivedState;
  /** The video that it was accepted as. */
  videoId: string | null;
  /** Whether an event has named it. */
  isAnnounced: Generated<number>;
  /** When its latest byte arrived. */
  updatedAt: number;
}

export interface FileTables {
  files: FileTable;
  receivedFiles: ReceivedTable;
  /** Written by triggers on `files`. The rows add up to the size of all stored segments. */
  segmentBytes: { bytes: number };
}

export type FileRow = Selectable<FileTable>;
export type ReceivedRow = Selectable<ReceivedTable>;

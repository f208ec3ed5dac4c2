// Times are milliseconds since the epoch, and switches are 0 or 1, on every engine.

import type { VideoStatus } from "@reelpass/shared/api";
import type { Container } from "@reelpass/shared/containers";
import type { Fact } from "@reelpass/shared/facts";
import type { Kind } from "@reelpass/shared/kinds";
import type { LinkOptionColumns } from "@reelpass/shared/link-options";
import type { EmbedSource } from "@reelpass/shared/records";
import type { CutMap } from "@reelpass/shared/rounds/cut-map";
import type { Generated, Kysely, Selectable } from "kysely";
import type { CommentTables } from "./comment-tables.ts";
import type { FileTables } from "./file-tables.ts";
import type { GuestAndMailTables } from "./guest-and-mail-tables.ts";
import type { PeopleTables } from "./people-tables.ts";

interface RecordColumns {
  id: string;
  teamId: string;
  creatorId: string;
  createdAt: number;
  problem: string | null;
  removed: number;
}

/** Both are set while it is in the trash. */
interface TrashColumns {
  trashId: string | null;
  purgeAt: number | null;
}

interface VideoTable extends RecordColumns, TrashColumns {
  title: string;
  /** Kept after its removal, so that a version that arrives late is known to be one of a deleted video. */
  stackId: string;
  stackedAt: number;
  /** The member who put it in its stack. Null means its creator. */
  addedBy: string | null;
  /** The collection that its stack left for the trash. */
  trashedFrom: string | null;
  /** The last moment before `shownCheckedAt` at which a link showed it. Null if none had. */
  lastShownAt: number | null;
  shownCheckedAt: Generated<number>;
  /** When it last came back from the trash. */
  restoredAt: number | null;
  embedProvider: EmbedSource["provider"] | null;
  embedId: string | null;
  status: Generated<VideoStatus>;
  error: string | null;
  kind: Generated<Kind>;
  /** JSON: the width and height of an image, or of each page of a document. */
  pages: string | null;
  /** The tus upload that fills the video. It is also the key of the original, among its files. */
  uploadId: string | null;
  /** The recognised container's extension. Null until the whole file is here. */
  container: Container | null;
  size: number | null;
  uploadedBytes: Generated<number>;
  uploadedAt: number | null;
  /** The type of the playable copy or, where browsers need none, the type that the original plays as. */
  playbackType: string | null;
  playbackCodecs: string | null;
  /** With its codecs. Set if the original needs a playable copy, but plays as it is in some browsers. */
  originalType: string | null;
  /** JSON: the original's tracks, as ffprobe found them. Null without ffmpeg, and until enough has arrived. */
  source: string | null;
  /** Changes with the upload and with `source`, so that no player mixes the segments of two streams. */
  streamId: string | null;
  startTimecode: string | null;
  soundNote: string | null;
  /** Why its smaller copy could not be made. */
  smallerCopyError: string | null;
  /** Once its team has been warned: since when no link has shown it, and when retention moves it to the trash. */
  idleSince: number | null;
  removeAt: number | null;
  duration: number | null;
  width: number | null;
  height: number | null;
  frameRate: number | null;
  /** Rises when a thread that is, or just was, shown to all guests changes. */
  commentsVersion: Generated<number>;
}

interface LinkTable extends RecordColumns, LinkOptionColumns {
  /** One of these two is set, unless the record has never held a well-formed one. */
  videoId: string | null;
  collectionId: string | null;
  /** The stack that it shows, unless it is pinned. */
  stackId: string | null;
  /** JSON: the versions that it is pinned to. Null means `videoId` alone. */
  pinnedTo: string | null;
  closedBy: string | null;
  /** JSON: the team's rules that it broke, while they keep it closed. It then has a `problem` too. */
  heldFor: string | null;
  /** Null unless this link was the first to use it. */
  token: string | null;
  expiresAt: number | null;
  /** When it was removed or closed, or given an expiry that had already passed. */
  closedAt: number | null;
  passwordSealed: string | null;
  passwordHash: string | null;
  /** Rises when a comment written through this link, or a thread started through it, changes. */
  commentsVersion: Generated<number>;
  /** JSON: the rest of the `views` fact. */
  viewStats: string | null;
  viewCount: Generated<number>;
  wrongInRow: Generated<number>;
  lockedUntil: number | null;
  wrongInMinute: Generated<number>;
  wrongMinuteEndsAt: Generated<number>;
}

interface JobTable {
  id: string;
  kind: string;
  /** What it works on. A subject has at most one job of each kind. */
  subjectId: string;
  /** Empty if it is no team's. */
  teamId: string;
  /** The group that it is scheduled with: its team or, for a delivery, its webhook. */
  groupId: string;
  priority: number;
  /**
   * The job's position among those of its kind. Each group's jobs take consecutive turns, so groups
   * alternate.
   */
  turn: number;
  /** How often it has been started. */
  attempts: number;
  runAt: number;
  leaseHolder: string | null;
  leaseEndsAt: number;
  lastError: string | null;
}

/** A pair of versions whose map has been asked for. The map itself is stored only as the fact with this id. */
export interface CutMapRow {
  id: string;
  teamId: string;
  fromVideoId: string;
  videoId: string;
  status: CutMap["status"];
  /** Tells one ready map from the next, as when its open parts are filled in. */
  mapHash: string;
  /** Set while it is unavailable for want of ffmpeg. */
  needsFfmpeg: number;
}

export interface Tables extends PeopleTables, FileTables, CommentTables, GuestAndMailTables {
  serverValues: { name: string; value: string };
  teamUpdates: { teamId: string; seq: number; version: number; data: Uint8Array };
  facts: {
    teamId: string;
    kind: Fact["kind"];
    id: string;
    seq: number;
    body: string;
    expiresAt: number | null;
  };
  videos: VideoTable;
  collections: RecordColumns & TrashColumns & { title: string };
  placements: {
    teamId: string;
    stackId: string;
    collectionId: string | null;
    position: number;
    projectId: string | null;
  };
  projects: { id: string; teamId: string; title: string; removed: number };
  links: LinkTable;
  jobs: JobTable;
  events: { teamId: string; seq: number; type: string; data: string; createdAt: number };
  grants: {
    tokenHash: string;
    linkId: string;
    expiresAt: number;
    tenthsWatched: Generated<number>;
    /** Null for a bot or a member, and past the link's limit on viewers. */
    viewerId: string | null;
    /** Set if it was given to a member's own browser. */
    memberId: string | null;
    /** Proven by a code, on a link with an audience. */
    email: string | null;
    /** The video that its page is playing, which a new version does not cut off before `playingUntil`. */
    playingId: string | null;
    playingUntil: Generated<number>;
  };
  cutMaps: CutMapRow;
  /** The versions that a link's guests have opened. */
  openedVersions: { linkId: string; videoId: string };
}

/** The database, or a transaction on it. */
export type Sql = Kysely<Tables>;
export type VideoRow = Selectable<VideoTable>;
export type LinkRow = Selectable<LinkTable>;
export type JobRow = Selectable<JobTable>;

/** A team, with the transaction and the time to work in. Every `TeamChange` is one. */
export interface TeamScope {
  sql: Sql;
  teamId: string;
  now: number;
}

// What each of the device's tables holds.

import type { Account, TeamSummary } from "@reelpass/shared/api";
import type { UploadedAttachment } from "@reelpass/shared/attachments";
import type { CommentEdit, NewComment } from "@reelpass/shared/comments";
import type { FactOf, News } from "@reelpass/shared/facts";
import type { Edit } from "@reelpass/shared/fold";
import type { LinkPolicy } from "@reelpass/shared/link-policy";
import type { ReceivedSummary } from "@reelpass/shared/received";
import type {
  CollectionRecord,
  Entry,
  LinkRecord,
  Placement,
  ProjectRecord,
  VideoRecord,
} from "@reelpass/shared/records";
import type { CutMap } from "@reelpass/shared/rounds/cut-map";
import type { TeamMember } from "@reelpass/shared/team-members";
import type { Trim } from "./transfer.ts";

export interface Session
  extends Pick<Account, "user" | "publicKey" | "maxVideoBytes">,
    Partial<Pick<Account, "email" | "hasPassword" | "canCreateTeams" | "isOperator">> {
  key: "session";
  /** The server's URL as this device reaches it. */
  serverUrl: string;
  /** The server's public URL, if the operator has set one. */
  publicUrl?: string | null;
  /** The server's features. Absent for a server that is too old to list them. */
  features?: string[];
  /** The version of the extension that the server offers for download. */
  extensionVersion?: string;
  /** Marks this browser as a member's, so that its visits to the team's links are not counted. */
  visitPass?: string;
  /** The newest activity that the browser has shown a notification for. Absent while they are off. */
  notifiedUpTo?: number;
  /** Null once the server has rejected the token. Waiting changes stay until the same person signs in again. */
  deviceToken: string | null;
  /** The token, set aside while the account is disabled. It works again once the account is enabled. */
  disabledToken?: string;
  /** The server's clock minus this device's. */
  clockOffset: number;
  currentTeamId: string | null;
  /** Whether this database has held a choice of what to keep offline. If not, a note of choices outlived an eviction. */
  hasKeptChoices?: boolean;
  /** Access to all sites is offered the first time that one site needs it. */
  wasOfferedAllSites?: boolean;
  /** A Share click whose permission prompt may have closed the popup. */
  shareOnGrant?: { source: string; origins: string[]; at: number } | null;
}

export interface Team extends TeamSummary {
  connection: "connecting" | "online" | "offline";
  /** Whether the server answers requests, while no WebSocket to it opens. The device keeps trying. */
  areSocketsBlocked?: boolean;
  /** Why syncing has stopped until someone asks it to try again. */
  stuckBecause: string | null;
  /** Whether the operator has disabled the team. The device keeps trying to connect. */
  isDisabled?: boolean;
  factsCursor: string;
  /** The Yjs client id under which this device writes. A restore of the server gets a new one. */
  clientId?: number;
  /** Rises with every write to the team's videos and links, so that a page can read only what is new. */
  revision: number;
  /** The videos up to this revision have their posters on the device. */
  postersRevision?: number;
  /** What happened before this instant is history, and is never marked unread. */
  newsSince: number;
  /** Whether the rows need rebuilding, because the release that wrote them read fewer of the document's fields. */
  hasStaleRows?: boolean;
  /** Who can be mentioned or assigned, offline too. */
  members?: TeamMember[];
  /** What guests have sent. Absent until one has. */
  received?: ReceivedSummary;
  /** Whether an earlier release may have ignored that fact, which the cursor has then passed. */
  mayLackReceived?: boolean;
  /** When the newest file arrived that this device has shown under Received. */
  receivedSeenUpTo?: number;
  /** The defaults and rules for links, if an admin has set any. */
  linkPolicy?: LinkPolicy;
  /** Whether an earlier release may have ignored the policy's fact, which the cursor has then passed. */
  mayLackLinkPolicy?: boolean;
  /** Whether an earlier release may have ignored team-only replies, which the cursor has then passed. */
  mayLackInternalReplies?: boolean;
  /** Whether an admin has turned off keeping videos offline. */
  forbidsKeeping?: boolean;
  /** Whether an earlier release may have ignored that fact, which the cursor has then passed. */
  mayLackOfflinePolicy?: boolean;
}

export type WaitingChange = "creation" | "removal" | "trash" | "password" | "edit";

/** A record as the pages see it: the fold of the document and the outbox, with the server's facts. */
export interface Row<Value, Facts> {
  teamId: string;
  id: string;
  revision: number;
  /** Null for a record that is removed for good, unreadable, or not here yet. */
  value: Value | null;
  edits: Edit[];
  /** This device's changes to the record that the server has not confirmed. */
  waiting: WaitingChange[];
  /** Why the record is invalid, as far as this device can tell. */
  problem: string | null;
  facts: Facts & { authors?: Record<string, string> };
}

export type VideoRow = Row<
  VideoRecord,
  { video?: FactOf<"video">; media?: FactOf<"media">; retention?: FactOf<"retention"> }
>;
export type LinkRow = Row<
  LinkRecord,
  { link?: FactOf<"link">; views?: FactOf<"views">; lock?: FactOf<"lock"> }
>;

export type CollectionRow = Row<CollectionRecord, { collection?: FactOf<"collection"> }>;
export type ProjectRow = Row<ProjectRecord, object>;
/** A stack's project, and its position in a collection. The row's id is the stack's id. */
export type PlacementRow = Row<Placement, object>;

export type Listed<SomeRow extends { value: unknown }> = SomeRow & { value: NonNullable<SomeRow["value"]> };
export type Video = Listed<VideoRow>;
export type Link = Listed<LinkRow>;
export type Collection = Listed<CollectionRow>;
export type Project = Listed<ProjectRow>;

/** The tables that mirror the team's document. */
export const ROW_TABLES = ["videos", "links", "collections", "projects", "placements"] as const;

export interface OutboxItem {
  seq: number;
  teamId: string;
  /** The row that the entry makes or edits. */
  table: (typeof ROW_TABLES)[number];
  target: string;
  entry: Entry;
  /** In the user's words, for when it has to be reported as not applied. */
  description: string;
  /** Marks a predicted server edit, which is shown until the items before it are confirmed, and never sent. */
  isForecast?: boolean;
}

export type CommentChange =
  | { type: "post"; comment: NewComment; at: number }
  | { type: "edit"; edit: CommentEdit; at: number }
  | { type: "delete" }
  | { type: "deleteAllByGuest" }
  /** Only earlier releases queue this. */
  | { type: "copyForward"; fromVideoId: string };

/** A file for a comment that the server does not have yet. Its id names its bytes in `fileBytes`. */
export type WaitingFile = UploadedAttachment;

export interface WaitingComment {
  seq: number;
  teamId: string;
  videoId: string;
  commentId: string;
  change: CommentChange;
  files?: WaitingFile[];
  description: string;
}

export interface StoredCutMap extends CutMap {
  /** The two videos' ids, joined by a dot. */
  id: string;
  teamId: string;
  fromVideoId: string;
  videoId: string;
  /** Whether it came in answer to a request, and not as a fact. */
  isAnswer?: boolean;
}

/** Something that someone else did, or that happened to a video. */
export interface Activity {
  /** The id of the comment, the verdict or the news item. A first view uses its link's id. */
  id: string;
  kind: "comment" | "verdict" | News["type"];
  teamId: string;
  videoId: string;
  linkId?: string;
  /** For a mention or an assignment: its comment, and who made it. */
  commentId?: string;
  actorId?: string;
  at: number;
}

/** How far this person has read one video's activity, here or on another device. */
export interface ReadMark {
  videoId: string;
  teamId: string;
  upTo: number;
  /** 1 until the server has it. IndexedDB cannot index a boolean. */
  isUnsent: number;
}

/** A recording of a tab or screen that has no link yet. Its bytes are the device's copy with the same id. */
export interface Recording {
  id: string;
  teamId: string;
  title: string;
  pageUrl?: string;
  seconds: number;
  /** "stopped" and "interrupted" both wait for Share or Discard. The second was cut short by a crash or a closed window. */
  state: "recording" | "paused" | "stopped" | "interrupted";
  /** Where the preview's handles were left. */
  trim?: Trim;
  /** How many seconds the sound lags the picture in the stored file. Absent if there is nothing to correct. */
  soundDelay?: number;
}

/** An upload or a recording whose bytes are on this device, and not on the server. */
export interface UnsentVideo {
  /** Names the device's copy. */
  id: string;
  title: string;
  /** False if it was still being copied from its page or file. */
  isWhole: boolean;
}

export interface Notice {
  id: number;
  message: string;
  changes: string[];
  teamLeft?: string;
  /** The links that the notice says are held by the team's rules. It is removed once none of them is. */
  heldLinks?: [teamId: string, linkId: string][];
  /** Videos that can no longer be sent. Their bytes are kept until the notice is dismissed. */
  unsent?: UnsentVideo[];
  /** Comments' files that were not sent. They too are kept until the notice is dismissed. */
  files?: WaitingFile[];
}

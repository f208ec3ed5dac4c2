// What the server says happened. A fact replaces the earlier one of the same kind and id.
import type { MediaState } from "./api.ts";
import type { TeamComment, Verdict } from "./comments.ts";
import type { CutMap } from "./cut-map.ts";
import type { Kind as MediaKind } from "./kinds.ts";
import type { LinkPolicy, RuleName } from "./link-policy.ts";
import type { OfflinePolicy } from "./offline.ts";
import type { ReceivedSummary } from "./received.ts";
import type { Role } from "./roles.ts";
import type { TeamMember } from "./team-members.ts";

interface RecordFact {
  id: string;
  creatorId: string;
  creatorName: string;
  /** Why the server keeps the record closed. */
  problem: string | null;
  removed: boolean;
  /** A link that closed with its video or collection, and can be reopened. Its `problem` says so too. */
  isClosed?: boolean;
  /** The team's rules that a link broke. It stays closed until a member fixes it. Its `problem` says so too. */
  heldFor?: RuleName[];
  /** While a video or a collection is in the trash: when the server will delete it. */
  purgeAt?: number;
}

export interface Views {
  viewCount: number;
  lastViewedAt: number;
  /** Views on each of the last 90 days that had any, by days since 1970 in UTC. */
  days: Record<number, number>;
  /** How many views got through the first tenth of the video, the second, and so on. */
  reach: number[];
}

/** An activity item other than a comment or a verdict. It is kept for 90 days. */
export interface News {
  id: string;
  type: "firstView" | "failed" | "locked" | "expiring" | "separated" | "mention" | "assignment";
  videoId: string;
  linkId?: string;
  /** Who added a version that was separated from its stack. */
  addedBy?: string;
  /** The member who was mentioned or assigned. Only their own devices get the item. */
  userId?: string;
  /** Who mentioned or assigned them, and on which comment. */
  actorId?: string;
  commentId?: string;
  at: number;
}

/** Set where a guest's browser is known to be this member's, who is then not told of it. */
interface ByMember {
  memberId?: string;
}

export type Fact =
  | ({ kind: "news" } & News)
  /** How far one member has read a video's activity. Only their own devices get it. */
  | { kind: "read"; id: string; userId: string; videoId: string; upTo: number }
  | ({ kind: "video" } & RecordFact)
  | ({ kind: "link" } & RecordFact)
  | ({ kind: "collection" } & RecordFact)
  /** Edits that were stored by an earlier release have no `authorId`. */
  | { kind: "edit"; id: string; target: string; authorName: string; authorId?: string }
  | ({ kind: "views"; id: string } & Views)
  | ({ kind: "comment" } & TeamComment & ByMember)
  /** A kind of its own, which an earlier release ignores. It would show a `comment` as if guests could read it. */
  | ({ kind: "internalReply" } & TeamComment & ByMember)
  | ({
      kind: "verdict";
      id: string;
      linkId: string;
      videoId: string;
      authorName: string;
      authorEmail?: string;
      verdict: Verdict | null;
      at: number;
    } & ByMember)
  /** When the team's retention rule will move the video to the trash. */
  | { kind: "retention"; id: string; removeAt: number | null }
  /** The team's defaults and rules for links. Its id is the team's. */
  | ({ kind: "linkPolicy"; id: string } & LinkPolicy)
  /** Whether members may keep videos offline. Its id is the team's. Without this fact, they may. */
  | ({ kind: "offlinePolicy"; id: string } & OfflinePolicy)
  /** Where the parts of `fromVideoId` are in `videoId`. Its id is the two ids, joined by a dot in that order. */
  | ({ kind: "cutMap"; id: string; fromVideoId: string; videoId: string } & CutMap)
  /** What guests have sent. Its id is the team's. It is not `news`, which an earlier release expects to have a video. */
  | ({ kind: "received"; id: string } & ReceivedSummary)
  | { kind: "lock"; id: string; lockedUntil: number | null }
  | ({
      kind: "media";
      id: string;
      hasPoster: boolean;
      /** Absent means video. */
      mediaKind?: MediaKind;
      pageCount?: number;
      /** Changes whenever the ways to watch the video do, captions included. */
      playbackVersion?: string;
    } & MediaState);

export type FactOf<Kind extends Fact["kind"]> = Extract<Fact, { kind: Kind }>;

export interface FactsPage {
  /** Opaque. Send it on the next connection to get only what came after this page. */
  cursor: string;
  /** The stream starts over with this page, so facts from earlier pages no longer hold. */
  fromStart: boolean;
  /** More facts follow at once. */
  more: boolean;
  role: Role;
  serverTime: number;
  /** The whole team. Sent with a connection's first page, and again when it changes. */
  members?: TeamMember[];
  facts: Fact[];
}

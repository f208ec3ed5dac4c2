import type { EndReason } from "@reelpass/shared/grant-ending";
import type { Locale } from "@reelpass/shared/locale";
import type { Delivery, WebhookSummary } from "@reelpass/shared/webhooks";
import type { Generated } from "kysely";

// The tables for viewers, mail, webhooks and brands.

export interface GuestAndMailTables {
  /** One browser, or one proven address, on one link. Its id is the same as its `guestHash` in comments. */
  viewers: {
    id: string;
    teamId: string;
    linkId: string;
    name: string | null;
    email: string | null;
    ended: Generated<number>;
    firstAt: number;
    lastAt: number;
    visits: number;
  };
  /** A browser in which a viewer has proven their address. */
  provenBrowsers: { browserHash: string; viewerId: string };
  /** Why a grant was ended, kept for its holder until it would have expired. */
  endedGrants: { tokenHash: string; reason: EndReason; expiresAt: number };
  /** `parts` has a 0 or 1 for each hundredth. `downloaded` has a bit for each file. */
  watched: { viewerId: string; videoId: string; parts: string; reach: number; downloaded: number };
  /** A message that is waiting. `letter` is JSON. With a `linkId`, it is sent only while that link is open. */
  mails: {
    id: string;
    teamId: string | null;
    linkId: string | null;
    address: string;
    letter: string;
    expiresAt: number;
  };
  codes: {
    id: string;
    /** Of the purpose, link and address that it is for. An address can have several codes. */
    addressHash: string;
    codeHash: string;
    requesterHash: string;
    /** By its requester. */
    tries: number;
    triesByOthers: Generated<number>;
    expiresAt: number;
  };
  passwordResets: { tokenHash: string; userId: string; expiresAt: number };
  /** A guest who has confirmed an address. Its id is their `guestHash`. */
  subscribers: { id: string; teamId: string; linkId: string; email: string; language: Generated<Locale> };
  /** What one reader has yet to be mailed of one video, in all its versions. */
  digests: {
    id: string;
    teamId: string;
    reader: "member" | "guest";
    readerId: string;
    /** JSON. It has a job for as long as there are any. */
    events: string;
    dueAt: number;
    toldVersionId: string | null;
  };
  webhooks: {
    id: string;
    teamId: string;
    url: string;
    secret: string;
    /** JSON, or null for all. */
    events: string | null;
    format: WebhookSummary["format"];
    /** The team's last event before it was created. */
    afterSeq: number;
    createdAt: number;
  };
  /** The body holds people's words, and is dropped once it will not be sent again. */
  deliveries: Delivery & { webhookId: string; body: string | null };
  brands: {
    teamId: string;
    name: string;
    accent: string | null;
    logoId: string | null;
    logoType: string | null;
    logo: Uint8Array | null;
  };
}

import type { Logger } from "pino";
import type { Tables } from "../db/tables.ts";
import type { Limiters } from "../http/rate-limits.ts";
import type { Mailer } from "../mail/mailer.ts";
import type { ServerKeys } from "../passwords/server-keys.ts";
import type { TeamWriter } from "../sync/change-team.ts";

export type DigestRow = Tables["digests"];

export interface DigestNeeds extends TeamWriter {
  log: Logger;
  mailer: Mailer;
  keys: Pick<ServerKeys, "ticketKey">;
  limiters: Pick<Limiters, "digests">;
  publicUrl(): string;
}

/** A digest as it is written for one kind of reader. */
export interface Draft {
  address: string;
  subject: string;
  items: { heading: string; quote?: string; url: string }[];
  url: string;
  toldVersionId?: string | null;
}

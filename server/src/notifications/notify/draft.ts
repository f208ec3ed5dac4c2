import type { Locale } from "@reelpass/shared/locale";
import type { Logger } from "pino";
import type { ClockGuard } from "../../platform/db/clock-guard.ts";
import type { Tables } from "../../platform/db/tables.ts";
import type { TeamWriter } from "../../platform/db/team/change-team.ts";
import type { Limiters } from "../../platform/http/rate-limits.ts";
import type { Mailer } from "../../platform/mail/mailer.ts";
import type { ServerKeys } from "../../platform/passwords/server-keys.ts";

export type DigestRow = Tables["digests"];

export interface DigestNeeds extends TeamWriter {
  log: Logger;
  mailer: Mailer;
  clock: ClockGuard;
  keys: Pick<ServerKeys, "ticketKey">;
  limiters: Limiters;
  publicUrl(): string;
}

/** A digest as it is written for one kind of reader. */
export interface Draft {
  address: string;
  /** English if absent. */
  locale?: Locale;
  subject: string;
  items: { heading: string; quote?: string; url: string; note?: string }[];
  url: string;
  /** Labels the button that leads to `url`, if that is not a video. */
  actionLabel?: string;
  toldVersionId?: string | null;
}

import { MINUTE } from "@reelpass/shared/time";
import type { Logger } from "pino";
import type { ClockGuard } from "../../platform/db/clock-guard.ts";
import type { TeamWriter } from "../../platform/db/team/change-team.ts";
import { explainMailFailure } from "../../platform/mail/explain-failure.ts";
import type { Mailer, Message } from "../../platform/mail/mailer.ts";
import { isUnknownRecipient, type SmtpError } from "../../platform/mail/refusals.ts";
import { findWorkingLink } from "../../sharing/access/open-links.ts";
import { findMailBrand } from "../../sharing/brand/brands.ts";

interface Needs extends TeamWriter {
  log: Logger;
  mailer: Mailer;
  clock: ClockGuard;
}

/**
 * Sends a message with the team's brand. A failure throws so that the job is retried, except for an unknown
 * recipient, which is only logged.
 */
export async function sendForTeam(
  { database, mailer, log }: Needs,
  teamId: string | null,
  message: Message,
  signal: AbortSignal,
  isOverdue = false,
): Promise<void> {
  const brand = await findMailBrand(database.sql, teamId);
  await mailer.send({ ...message, brand }, signal).catch((error: SmtpError) => {
    if (!isUnknownRecipient(error, isOverdue)) {
      throw new Error(explainMailFailure(error));
    }
    log.warn({ id: message.id, status: error.responseCode }, "the mail server knows no such recipient");
  });
}

export async function sendQueuedMail(needs: Needs, id: string, signal: AbortSignal) {
  const { sql } = needs.database;
  const mail = await sql.selectFrom("mails").selectAll().where("id", "=", id).executeTakeFirst();
  if (mail && mail.expiresAt > needs.now() && (!mail.linkId || (await findWorkingLink(needs, mail.linkId)))) {
    await sendForTeam(
      needs,
      mail.teamId,
      { id, address: mail.address, content: JSON.parse(mail.letter) },
      signal,
    );
  } else if (mail && !needs.clock.isTrusted()) {
    // The message may only seem to have expired.
    return { runAgainAt: needs.now() + MINUTE };
  }
  await sql.deleteFrom("mails").where("id", "=", id).execute();
  return undefined;
}

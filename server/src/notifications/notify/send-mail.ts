import type { Logger } from "pino";
import type { TeamWriter } from "../../platform/db/team/change-team.ts";
import { explainMailFailure } from "../../platform/mail/explain-failure.ts";
import { isUnknownRecipient, type Mailer, type Message, type SmtpError } from "../../platform/mail/mailer.ts";
import { findWorkingLink } from "../../sharing/access/open-links.ts";
import { findMailBrand } from "../../sharing/brand/brands.ts";

interface Needs extends TeamWriter {
  log: Logger;
  mailer: Mailer;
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
): Promise<void> {
  const brand = await findMailBrand(database.sql, teamId);
  await mailer.send({ ...message, brand }, signal).catch((error: SmtpError) => {
    if (!isUnknownRecipient(error)) {
      throw new Error(explainMailFailure(error));
    }
    log.warn({ id: message.id, status: error.responseCode }, "the mail server knows no such recipient");
  });
}

export async function sendQueuedMail(needs: Needs, id: string, signal: AbortSignal): Promise<void> {
  const { sql } = needs.database;
  const mail = await sql.selectFrom("mails").selectAll().where("id", "=", id).executeTakeFirst();
  if (mail && mail.expiresAt > needs.now() && (!mail.linkId || (await findWorkingLink(needs, mail.linkId)))) {
    await sendForTeam(
      needs,
      mail.teamId,
      { id, address: mail.address, content: JSON.parse(mail.letter) },
      signal,
    );
  }
  await sql.deleteFrom("mails").where("id", "=", id).execute();
}

import type { MailChoices } from "@reelpass/shared/activity";
import { LIMITS } from "@reelpass/shared/limits";
import { type Locale, pickLocale } from "@reelpass/shared/locale";
import { API_PREFIX } from "@reelpass/shared/paths";
import type { Sql } from "../../platform/db/tables.ts";
import { changeTeam } from "../../platform/db/team/change-team.ts";
import { ApiError, forbidden, notFound, overLimit } from "../../platform/http/api-error.ts";
import { type CodeNeeds, checkCode, mailCode } from "../../platform/mail/codes.ts";
import { mayMail, mayRequestMail, requireMail, tooMuchMail } from "../../platform/mail/outbox.ts";
import { readSigned, sign } from "../../platform/passwords/signed.ts";
import type { Guest } from "../../review/comments/guest-comments.ts";
import { followMerge } from "../../sharing/viewers/proven-browsers.ts";
import type { DigestRow } from "./draft.ts";
import { parseChoices } from "./member-digest.ts";

// Subscribing to mail, and unsubscribing.

const PURPOSE = "unsubscribe";

export interface SubscriptionNeeds extends CodeNeeds {
  publicUrl(): string;
}

export function unsubscribeUrls(
  { keys, publicUrl }: Pick<SubscriptionNeeds, "keys" | "publicUrl">,
  { reader, readerId }: Pick<DigestRow, "reader" | "readerId">,
) {
  const path = `/unsubscribe/${sign(keys, PURPOSE, `${reader}.${readerId}`)}`;
  return { pageUrl: publicUrl() + path, postUrl: publicUrl() + API_PREFIX + path };
}

export async function storeChoices(
  sql: Sql,
  userId: string,
  { topics, onlyMine, mentions }: MailChoices,
): Promise<void> {
  const before = await sql
    .selectFrom("users")
    .select("mailChoices")
    .where("id", "=", userId)
    .executeTakeFirst();
  const mailChoices = JSON.stringify({
    topics: [...new Set(topics)],
    onlyMine,
    mentions: mentions ?? parseChoices(before?.mailChoices ?? null).mentions,
  });
  await sql.updateTable("users").set({ mailChoices }).where("id", "=", userId).execute();
}

export async function dropSubscriber(sql: Sql, id: string): Promise<void> {
  await sql.deleteFrom("subscribers").where("id", "=", id).execute();
}

export async function unsubscribe(
  { keys, database: { sql } }: SubscriptionNeeds,
  pass: string,
): Promise<void> {
  const [reader, id] = readSigned(keys, PURPOSE, pass)?.split(".") ?? [];
  if (!id) {
    throw notFound("subscription. Check that you have the whole address");
  }
  await (reader === "guest"
    ? dropSubscriber(sql, await followMerge(sql, id))
    : storeChoices(sql, id, { topics: [], onlyMine: false, mentions: false }));
}

type SubscribingGuest = Pick<Guest, "teamId" | "linkId" | "guestHash" | "email">;

/** Restricts a guest to the address that they proved, so that mail stops when it is taken off the audience. */
function refuseOtherAddress({ email: proven }: SubscribingGuest, email: string): void {
  if (proven && proven !== email) {
    throw forbidden("This link's mail can go only to the address that you opened it with.");
  }
}

/**
 * Mails a code that confirms a subscription. The message holds nothing that the guest wrote, so it cannot be
 * used to send text to a stranger.
 */
export async function sendSubscriptionCode(
  needs: SubscriptionNeeds,
  guest: SubscribingGuest,
  { email, language = "en" }: { email: string; language?: string },
  clientAddress: string,
): Promise<void> {
  const { teamId, linkId } = guest;
  requireMail(needs);
  refuseOtherAddress(guest, email);
  if (
    !(await mayRequestMail(needs, clientAddress)) ||
    !(await mayMail(needs, `subscribe ${linkId}`, email))
  ) {
    throw tooMuchMail();
  }
  await mailCode(
    needs,
    { purpose: "subscribe", teamId, linkId, email, requester: guest.guestHash },
    pickLocale([language]),
  );
}

/** Returns false if the guest has no subscription at that address. */
async function changeLanguage(sql: Sql, id: string, email: string, language: Locale): Promise<boolean> {
  const { numUpdatedRows } = await sql
    .updateTable("subscribers")
    .set({ language })
    .where("id", "=", id)
    .where("email", "=", email)
    .executeTakeFirst();
  return numUpdatedRows > 0;
}

/** Subscribes an address. A guest who is already subscribed at it needs no code to change the language. */
export async function subscribe(
  needs: SubscriptionNeeds,
  guest: SubscribingGuest,
  { email, code = "", language: tag }: { email: string; code?: string; language?: string },
): Promise<void> {
  const { teamId, linkId, guestHash: id } = guest;
  refuseOtherAddress(guest, email);
  const language = pickLocale([tag ?? "en"]);
  if (tag && !code && (await changeLanguage(needs.database.sql, id, email, language))) {
    return;
  }
  const isProven =
    guest.email ||
    (await (
      await checkCode(needs, { purpose: "subscribe", linkId, email, requester: id }, code)
    )?.(needs.database.sql));
  if (!isProven) {
    throw new ApiError(
      403,
      "wrongCode",
      "That code is wrong, or no longer works. Check it, or ask for a new one.",
    );
  }
  await changeTeam(needs, teamId, async ({ sql }) => {
    // One address gets one digest, whichever of its browsers asked last.
    await sql
      .deleteFrom("subscribers")
      .where("linkId", "=", linkId)
      .where((row) => row("id", "=", id).or("email", "=", email))
      .execute();
    const others = await sql.selectFrom("subscribers").select("id").where("linkId", "=", linkId).execute();
    if (others.length >= LIMITS.subscribersPerLink) {
      throw overLimit(`At most ${LIMITS.subscribersPerLink} people can get mail about one link.`);
    }
    await sql.insertInto("subscribers").values({ id, teamId, linkId, email, language }).execute();
  });
}

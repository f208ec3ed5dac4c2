import { isInAudience } from "@reelpass/shared/audience";
import type { LinkRow, Sql } from "../db/tables.ts";
import type { ClaimCode, CodeNeeds } from "../mail/codes.ts";
import { checkCode, mailCode } from "../mail/codes.ts";
import { evenDelay } from "../mail/even-delay.ts";
import { mayAskForMail, mayMail } from "../mail/outbox.ts";
import { isAddressEnded } from "../viewers/end-access.ts";
import { findOpenLink, findWorkingLink } from "./open-links.ts";

// Proving an address. Whoever asks learns nothing of who is on the list, from the answer or from its time.

export async function mayWatch(
  sql: Sql,
  link: Pick<LinkRow, "id" | "audience">,
  email: string | null,
): Promise<boolean> {
  return (
    link.audience === null ||
    (email !== null &&
      isInAudience(JSON.parse(link.audience), email) &&
      !(await isAddressEnded(sql, link.id, email)))
  );
}

export async function offerCode(
  needs: CodeNeeds,
  token: string,
  email: string,
  clientAddress: string,
): Promise<void> {
  const found =
    needs.mailer && (await mayAskForMail(needs, clientAddress))
      ? await findOpenLink(needs, token)
      : undefined;
  const link = found && (await findWorkingLink(needs, found.id));
  if (
    link?.audience &&
    (await mayWatch(needs.database.sql, link, email)) &&
    (await mayMail(needs, `watch ${link.id}`, email))
  ) {
    await mailCode(
      needs,
      { purpose: "watch", teamId: link.teamId, linkId: link.id, email },
      "to watch the video that was shared with you",
    );
  }
}

export async function proveAddress(
  needs: CodeNeeds,
  linkId: string,
  email: string | null,
  code: string | null | undefined,
): Promise<ClaimCode | undefined> {
  const delay = evenDelay();
  const claim = email && code ? await checkCode(needs, { purpose: "watch", linkId, email }, code) : undefined;
  if (!claim) {
    await delay;
  }
  return claim;
}

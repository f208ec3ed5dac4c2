import type { LinkSummary } from "@reelpass/shared/api";
import { formatCount } from "@reelpass/shared/format";
import type { FlagValues } from "./command.ts";
import { chooseTeam, signedInClient } from "./credentials.ts";

/** A title could otherwise hold a terminal's escape codes, or a line that passes for another link. */
export function sanitize(text: string): string {
  return text.replace(/[\p{Cc}\p{Bidi_Control}]/gu, " ");
}

function describe({
  url,
  videoTitle,
  label,
  viewCount,
  expiresAt,
  isExpired,
  hasPassword,
  allowDownload,
  collectionId,
  versions,
  audience,
}: LinkSummary): string {
  const expiry =
    expiresAt === null
      ? "never expires"
      : `${isExpired ? "expired" : "expires"} ${new Date(expiresAt).toISOString()}`;
  const details = [
    formatCount(viewCount, "view"),
    expiry,
    hasPassword && "password",
    audience && `audience of ${audience.length}`,
    allowDownload && "download",
    collectionId && "collection",
    { latest: "", all: "all versions", pinned: "pinned" }[versions],
  ];
  return `${url}  ${sanitize(label ? `${videoTitle} (${label})` : videoTitle)}: ${details.filter(Boolean).join(", ")}`;
}

export async function run(_: string[], flags: FlagValues): Promise<void> {
  const client = await signedInClient();
  const links = await client.shareLinks.listForTeam({ teamId: await chooseTeam(client, flags) });
  console.log(
    flags.json ? JSON.stringify(links) : links.map(describe).join("\n") || "The team has no links.",
  );
}

import type { LinkSummary } from "@reelpass/shared/api";
import { formatCount } from "@reelpass/shared/format";
import type { FlagValues } from "./command.ts";
import { chooseTeam, signedInClient } from "./credentials.ts";
import { formatList, type Line } from "./print.ts";

function describe(link: LinkSummary): Line {
  const { videoTitle, label, expiresAt, isExpired, audience } = link;
  const expiry =
    expiresAt === null
      ? "never expires"
      : `${isExpired ? "expired" : "expires"} ${new Date(expiresAt).toISOString()}`;
  return [
    link.url,
    label ? `${videoTitle} (${label})` : videoTitle,
    formatCount(link.viewCount, "view"),
    expiry,
    link.hasPassword && "password",
    audience && `audience of ${audience.length}`,
    link.allowDownload && "download",
    link.earlierComments && "earlier comments",
    link.collectionId && "collection",
    { latest: "", all: "all versions", pinned: "pinned" }[link.versions],
  ];
}

export async function run(_: string[], flags: FlagValues): Promise<void> {
  const client = await signedInClient();
  const links = await client.shareLinks.listForTeam({ teamId: await chooseTeam(client, flags) });
  console.log(formatList(links, describe, flags, "The team has no links."));
}

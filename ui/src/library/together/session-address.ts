import type { Link, Session } from "@reelpass/client/store/database.ts";
import { publicUrlOf } from "@reelpass/client/store/session.ts";
import { routeHash } from "@reelpass/shared/library-route";
import { shareUrl } from "@reelpass/shared/paths";

/** The address at which people find the invitation: the link's, or for the team alone the video's page. */
export function addressFor(session: Session, link: Link | undefined, videoId: string): string {
  const serverUrl = publicUrlOf(session);
  return link
    ? shareUrl(serverUrl, link.value.token)
    : `${serverUrl}/app${routeHash({ page: "video", id: videoId })}`;
}

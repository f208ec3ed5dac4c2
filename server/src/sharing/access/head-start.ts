// A share page asks for its video in the same moment as for its grant, which saves a round trip. Both
// requests carry one random key, and the video's waits here for the grant. It is then checked like any other.

import type { Playback } from "@reelpass/shared/api";
import { TOKEN_PATTERN } from "@reelpass/shared/ids";
import { HEAD_START } from "@reelpass/shared/paths";
import { SECOND } from "@reelpass/shared/time";
import { describePlayback } from "../../media/catalog/describe-playback.ts";
import { findVideo } from "../../media/catalog/videos.ts";
import type { Call } from "../../platform/http/route.ts";
import type { Grant, GrantNeeds } from "./grant-route.ts";
import { mediaGrantToken, requireGrant } from "./grant-route.ts";
import type { OpenLink } from "./open-links.ts";
import { statusOf } from "./open-links.ts";
import { videoFolderUrl } from "./shared-video.ts";
import { findShownByLink } from "./shown-videos.ts";

/** From the first of the two requests. After that the key is worth nothing, and the page has its cookie. */
const KEY_LIFETIME = 2 * SECOND;
/** Past this, a page only loses its head start. */
const MOST_KEYS = 10_000;

interface Meeting {
  grantToken: Promise<string | null>;
  hand(grantToken: string | null): void;
}

export interface HeadStartNeeds extends GrantNeeds {
  headStarts: HeadStarts;
}

export class HeadStarts {
  readonly #meetings = new Map<string, Meeting>();

  /** Where the requests with this one's key meet. Undefined if it has none. */
  meetingOf({ request }: Call): Meeting | undefined {
    const key = (request.query as Record<string, unknown> | undefined)?.[HEAD_START];
    if (typeof key !== "string" || !TOKEN_PATTERN.test(key)) {
      return undefined;
    }
    if (!this.#meetings.has(key) && this.#meetings.size < MOST_KEYS) {
      let hand: Meeting["hand"] = () => undefined;
      const grantToken = new Promise<string | null>((resolve) => {
        hand = resolve;
      });
      this.#meetings.set(key, { grantToken, hand });
      setTimeout(() => this.#meetings.delete(key) && hand(null), KEY_LIFETIME).unref();
    }
    return this.#meetings.get(key);
  }
}

/** The grant in a media request's header or cookie, or else the one that its page is being given. */
export function requireMediaGrant(needs: HeadStartNeeds, call: Call): Promise<{ grant: Grant }> {
  return requireGrant(needs, call, mediaGrantToken(call)).catch(async (refusal) => {
    const grantToken = await needs.headStarts.meetingOf(call)?.grantToken;
    if (!grantToken) {
      throw refusal;
    }
    return requireGrant(needs, call, grantToken);
  });
}

/**
 * The files that a page may start on. Only a link that asks its viewer for nothing has any,
 * and only on a lone server: among several, the two requests might not reach the same one.
 */
export async function findHeadStartFiles(
  needs: GrantNeeds,
  link: OpenLink,
  wanted: string | undefined,
): Promise<Playback["files"]> {
  const { database } = needs;
  if (!link || database.isShared || statusOf(link, needs.now()) !== "ok" || (link.collectionId && !wanted)) {
    return [];
  }
  const video = await findVideo(database, (await findShownByLink(database, link.id, wanted)) ?? "");
  return video ? describePlayback(video, [], videoFolderUrl(needs, link.id, video.id), false).files : [];
}

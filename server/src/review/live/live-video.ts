// One video and its comments, for all of a link's pages that follow it.

import { formatCommentCursor } from "@reelpass/shared/comment-feed";
import type { LiveMessage } from "@reelpass/shared/live";
import { hashToken } from "../../platform/passwords/hash-token.ts";
import type { Grant } from "../../sharing/access/grant-route.ts";
import { getByShareGrant } from "../../sharing/access/shared-video.ts";
import { findShown } from "../../sharing/access/shown-videos.ts";
import { withFullUrls } from "../attachments/full-urls.ts";
import type { Guest } from "../comments/guest-comments.ts";
import { readChanges, readNewestCursor, toGuestChanges } from "../comments/read-changes.ts";
import { type LiveNeeds, sendLive, toFrame, type Watcher } from "./watcher.ts";

/** Sends a message to the watchers whose last state differs, and returns those watchers. */
function sendIfNew(audience: Watcher[], state: string, messageFor: (watcher: Watcher) => LiveMessage) {
  const behind = audience.filter(({ videoState }) => videoState !== state);
  for (const watcher of behind) {
    watcher.videoState = state;
    sendLive(watcher, messageFor(watcher));
  }
  return new Set(behind);
}

export class LiveVideo {
  /** Whether more comments have changed than the last update could send. */
  hasMore = false;
  /** How far the comments have been sent. */
  #cursor: string | undefined;
  #earlierStamp: string | null = null;

  constructor(
    private readonly needs: LiveNeeds,
    private readonly wanted: string | undefined,
  ) {}

  async update(link: Grant, audience: Watcher[]): Promise<void> {
    const videoId = await findShown(this.needs.database, link, this.wanted);
    if (!videoId) {
      this.hasMore = false;
      sendIfNew(audience, "", () => ({ type: "notShown" }));
      return;
    }
    const grant = { ...link, videoId };
    const video = await getByShareGrant(this.needs, grant);
    const before = this.#cursor ?? formatCommentCursor(await readNewestCursor(this.needs, grant));
    const changes = await readChanges(this.needs, grant, before);
    this.#cursor = changes.cursor;
    this.hasMore = changes.more;
    this.#nudge(audience, video.earlierStamp);
    // The video was read with any one of the link's grants, so each watcher gets its own address.
    const told = sendIfNew(
      audience,
      hashToken(
        JSON.stringify({
          ...video,
          commentsVersion: undefined,
          earlierStamp: video.earlierStamp !== null,
          viewerEmail: undefined,
        }),
      ),
      ({ guest }) => ({ type: "video", video: { ...video, viewerEmail: guest.email } }),
    );
    const messageFor = (guest: Pick<Guest, "guestHash" | "linkId">): LiveMessage => ({
      type: "comments",
      ...withFullUrls(this.needs.publicUrl(), toGuestChanges(guest, changes)),
    });
    const authors = new Set(changes.changed.map(({ guestHash }) => guestHash));
    const forOthers = toFrame(messageFor({ linkId: link.linkId, guestHash: "" }));
    for (const watcher of audience) {
      // Even with no changes, the cursor tells a page that has just connected whether it has missed any.
      if (told.has(watcher) || changes.cursor !== before) {
        sendLive(watcher, authors.has(watcher.guest.guestHash) ? messageFor(watcher.guest) : forOthers);
      }
    }
  }

  /** Tells pages that the stamp has changed. One that has just connected finds it in its first `video` message. */
  #nudge(audience: Watcher[], stamp: string | null): void {
    if (stamp !== this.#earlierStamp) {
      const frame = toFrame({ type: "earlier" });
      for (const watcher of audience.filter(({ wantsEarlier, videoState }) => wantsEarlier && videoState)) {
        sendLive(watcher, frame);
      }
    }
    this.#earlierStamp = stamp;
  }
}

import type { Link, Video } from "@reelpass/client/store/database.ts";
import { QUICK_SHARE } from "@reelpass/client/store/link-policy.ts";
import { publicUrlOf } from "@reelpass/client/store/session.ts";
import { readWithVersions, renameStack, shareVersion } from "@reelpass/client/store/stacks.ts";
import { contentKeyOfCopy, isUsable, linkToFile, share } from "@reelpass/client/store/videos.ts";
import { posterBlob } from "@reelpass/client/transfer/poster-frame.ts";
import type { NewLinkInput } from "@reelpass/shared/link-input";
import { shareUrl } from "@reelpass/shared/paths";
import { stackIdOf } from "@reelpass/shared/stacks";
import { useCopy } from "@reelpass/ui/links/copy-link.tsx";
import { useWorkspace } from "@reelpass/ui/workspace/workspace.ts";
import { useState } from "react";
import { type Found, recordingOf } from "./found.ts";
import type { PreviousShares } from "./use-previous-shares.ts";
import { useSourceCheck } from "./use-source-check.ts";

async function renameWithVersions(teamId: string, videoId: string, title: string): Promise<void> {
  const [first] = (await readWithVersions(teamId, videoId)).versions;
  await (first && renameStack(teamId, stackIdOf(first), title));
}

/** Provides a video card's share actions, each of which ends by copying the link. */
export function useSharing(found: Found, { copies, earlier }: PreviousShares) {
  const { session, team } = useWorkspace();
  const [ownTitle, setOwnTitle] = useState<string>();
  /** The video that this card has linked to, and the source that it was made from. */
  const [sent, setSent] = useState<{ videoId: string; from: string }>();
  const { outcome, copy } = useCopy();
  const { sourceError, bytes, sameIds, isCompared, resolveSourceError, takeContentKey } =
    useSourceCheck(found);
  const fallback = sourceError?.recovery.canRecord ? recordingOf(found) : undefined;
  const source = fallback ?? found.source;
  const from = JSON.stringify(source);
  const title = ownTitle ?? found.title;
  const poster = () => (found.frame ? posterBlob(found.frame) : undefined);

  /** Lists the copies that are taken to be the page's video, unless it has changed. Another sound track has none. */
  function currentIds(): string[] {
    if (sent) {
      return sent.from === from ? [sent.videoId] : [];
    }
    if (source?.kind === "address" && source.soundId !== found.streams?.[0]?.soundId) {
      return [];
    }
    return sameIds.length > 0 ? sameIds : copies.slice(0, 1).map(({ id }) => id);
  }

  async function linkTo(video: Video, input: NewLinkInput): Promise<void> {
    await copy((await linkToFile(video, input)).url);
  }

  async function makeLink(input: NewLinkInput): Promise<void> {
    const own = copies.find(({ id }) => id === sent?.videoId && sent.from === from);
    // A second link from one popup is to the copy just made, unless the bytes can be compared.
    if (own && source?.kind !== "recording" && (await isUsable(own)) && !(await contentKeyOfCopy(own))) {
      await linkTo(own, input);
    } else if (source) {
      const contentKey = await takeContentKey();
      const { url, videoId } = await share(
        team.id,
        { ...found, title, source, poster: poster(), contentKey },
        input,
      );
      setSent({ videoId, from });
      await copy(url);
      if (ownTitle && copies.some(({ id, value }) => id === videoId && value.title !== ownTitle)) {
        await renameWithVersions(team.id, videoId, ownTitle);
      }
    }
  }

  async function makeVersion(): Promise<void> {
    if (source && earlier) {
      const shareable = { ...found, title: ownTitle ?? earlier.value.title, source, poster: poster() };
      const { url, videoId } = await shareVersion(earlier, shareable, QUICK_SHARE);
      setSent({ videoId, from });
      await copy(url);
    }
  }

  return {
    source,
    title,
    sourceError,
    bytes,
    outcome,
    isCompared,
    currentIds: currentIds(),
    hasSent: sent !== undefined,
    copyLink: ({ value }: Link) => copy(shareUrl(publicUrlOf(session), value.token)),
    linkTo,
    makeLink,
    makeVersion,
    resolveSourceError: async (origins?: string[]) => fallback !== undefined || resolveSourceError(origins),
    /** Sets the title to share under, and renames the team's video if the card has one. */
    async rename(next: string, videoId = sent?.videoId): Promise<void> {
      setOwnTitle(next);
      await (videoId && renameWithVersions(team.id, videoId, next));
    },
  };
}

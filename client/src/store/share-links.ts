// The four link operations, with no network: ids, tokens and the sealed password are all made here.

import type { CreatedLink, LinkSummary as ListedLink } from "@reelpass/shared/api";
import { BCRYPT_COST } from "@reelpass/shared/limits";
import {
  type LinkInput,
  type LinkTarget,
  type LinkWriter,
  linkChanges,
  type NewLinkInput,
  newLink,
  type Protection,
  refusePinnedCollection,
} from "@reelpass/shared/link-input";
import { optionsOf } from "@reelpass/shared/link-options";
import type { LinkRules, RuleName } from "@reelpass/shared/link-policy";
import { describeRefusal, findShortfalls, judgeEdit } from "@reelpass/shared/link-rules";
import { shareUrl } from "@reelpass/shared/paths";
import { stackIdOf } from "@reelpass/shared/stacks";
import { isExpired } from "@reelpass/shared/time";
import { canEncrypt } from "../platform.ts";
import { db, isKept, isListed, type Link, type Session } from "./database.ts";
import { policyOf, withTeamDefaults } from "./link-policy.ts";
import { describe, enqueue, enqueueEdits, write } from "./outbox.ts";
import { publicUrlOf, requireSession, serverNow, serverSupports } from "./session.ts";
import { applyChange, readLinks } from "./sharing.ts";

type LinkSummary = Omit<ListedLink, "videoTitle">;

/** Refuses options that an older server would ignore. Such a server would show the link's video to anyone. */
function refuseUnsupported(session: Session, { versions, audience }: LinkInput): void {
  if (audience && !serverSupports(session, "audience")) {
    throw new Error("This server cannot limit a link to an audience: it is too old, or has no mail set up.");
  }
  if (versions !== undefined && !serverSupports(session, "versions")) {
    throw new Error("This server is too old for versions.");
  }
}

function refuseShortfalls(broken: RuleName[], rules: LinkRules): void {
  if (broken.length > 0) {
    throw new Error(describeRefusal(broken, rules));
  }
}

/** Copies an earlier link's protection. No device can read a password, so it stays sealed for the earlier link. */
async function protectionOf(session: Session, teamId: string, earlierId: string): Promise<Protection> {
  const earlier = await db.links.get([teamId, earlierId]);
  if (!isListed(earlier)) {
    throw new Error("The earlier link has been deleted.");
  }
  const { password, passwordOf = earlierId, audience, watermark, earlierComments } = earlier.value;
  if (password && !serverSupports(session, "protectLike")) {
    throw new Error("This server is too old to reuse a password. Make a new link, and give it one.");
  }
  const isOwn = earlier.edits.some(({ set }) => set.password);
  return {
    password,
    ...(password && { passwordOf: isOwn ? earlierId : passwordOf }),
    ...(audience && { audience, watermark: watermark ?? false }),
    ...(earlierComments && { earlierComments }),
  };
}

function linkWriter(session: Session, teamId: string): LinkWriter {
  const { clockOffset, publicKey } = session;
  return {
    now: Date.now() + clockOffset,
    protectionOf: (earlierId) => protectionOf(session, teamId, earlierId),
    async seal(password, linkId) {
      if (!canEncrypt()) {
        throw new Error("A link's password can be set only over HTTPS, or in the extension.");
      }
      // Loaded late: most links have no password, and the popup should open fast.
      const [{ prehash, sealHash }, bcrypt] = await Promise.all([
        import("@reelpass/shared/password"),
        import("bcryptjs"),
      ]);
      return sealHash(await bcrypt.hash(await prehash(password), BCRYPT_COST), linkId, publicKey);
    },
  };
}

export function summarise({ id, value, facts }: Link, session: Session): LinkSummary {
  return {
    linkId: id,
    token: value.token,
    url: shareUrl(publicUrlOf(session), value.token),
    videoId: value.showsCollection ? "" : value.videoId,
    collectionId: value.showsCollection ? value.videoId : null,
    creatorName: facts.link?.creatorName ?? session.user.name,
    expiresAt: value.expiresAt,
    ...optionsOf(value),
    label: value.label || null,
    viewCount: facts.views?.viewCount ?? 0,
    hasPassword: value.password !== null,
    isExpired: isExpired(value, Date.now() + session.clockOffset),
  };
}

export function shareLinksOf(teamId: string) {
  return {
    /** Creates a link. `alongside` runs first in the same transaction, for a video that is added with its first link. */
    async create(
      input: LinkTarget & NewLinkInput & { isQuickShare?: true },
      alongside?: () => Promise<void>,
    ): Promise<CreatedLink> {
      const session = await requireSession();
      refuseUnsupported(session, input);
      const policy = policyOf(await db.teams.get(teamId));
      const writer = linkWriter(session, teamId);
      const earlierComments = serverSupports(session, "earlierComments") || undefined;
      const entry = await newLink(
        input,
        input.isQuickShare ? withTeamDefaults({ earlierComments, ...input }, policy) : input,
        writer,
      );
      if (!input.isQuickShare) {
        refuseShortfalls(findShortfalls(policy.rules, entry.value, writer.now), policy.rules);
      }
      const { videoId: targetId, showsCollection } = entry.value;
      await write(async () => {
        await alongside?.();
        const video = showsCollection ? undefined : await db.videos.get([teamId, targetId]);
        const target = video ?? (showsCollection && (await db.collections.get([teamId, targetId])));
        if (!target || !isListed(target) || !isKept(target)) {
          throw new Error(`This ${showsCollection ? "collection" : "video"} has been deleted.`);
        }
        if (isListed(video)) {
          entry.value.stackId = stackIdOf(video);
        }
        const description = `Create ${await describe(teamId, entry.value)}`;
        await enqueue(teamId, [{ table: "links", target: entry.id, entry, description }]);
      });
      return {
        linkId: entry.id,
        token: entry.value.token,
        url: shareUrl(publicUrlOf(session), entry.value.token),
      };
    },

    async list({ videoId }: { videoId: string }): Promise<LinkSummary[]> {
      const session = await requireSession();
      const links = await readLinks(teamId, videoId);
      return links
        .filter((link) => isKept(link) && !link.value.closedBy)
        .map((link) => summarise(link, session));
    },

    async update({ linkId, ...input }: { linkId: string } & LinkInput): Promise<void> {
      const session = await requireSession();
      refuseUnsupported(session, input);
      const link = await db.links.get([teamId, linkId]);
      refusePinnedCollection(link?.value?.showsCollection === true, input);
      const writer = linkWriter(session, teamId);
      const { versions, ...changes } = await linkChanges(linkId, input, writer);
      if (link?.value) {
        const { rules } = policyOf(await db.teams.get(teamId));
        const isHeld = Boolean(link.facts.link?.heldFor);
        refuseShortfalls(judgeEdit(rules, { ...link.value, isHeld }, changes, writer.now), rules);
      }
      await write(async () => {
        if (Object.keys(changes).length > 0) {
          const verb = "password" in changes ? "Change the password of" : "Change";
          await enqueueEdits(teamId, "links", [linkId], changes, verb);
        }
        if (versions) {
          await applyChange(teamId, { type: "chooseVersions", linkId, versions });
        }
      });
    },

    remove: ({ linkId }: { linkId: string }) => removeLinks(teamId, [linkId]),
  };
}

export function readLinksById(teamId: string, linkIds: string[]) {
  return db.links.bulkGet(linkIds.map((id) => [teamId, id]));
}

export function removeLinks(teamId: string, linkIds: string[]): Promise<void> {
  return enqueueEdits(teamId, "links", linkIds, { removed: true }, "Delete");
}

export async function expireLinks(teamId: string, linkIds: string[]): Promise<void> {
  // A little early, so that an error in the clock's offset cannot leave it open a moment longer.
  const expiresAt = (await serverNow()) - 5000;
  await enqueueEdits(teamId, "links", linkIds, { expiresAt }, "Expire");
}

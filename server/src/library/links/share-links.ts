import type { CreatedLink, LinkSummary } from "@reelpass/shared/api";
import type { LinkTarget } from "@reelpass/shared/link-input";
import {
  type LinkInput,
  type LinkWriter,
  linkChanges,
  type NewLinkInput,
  newLink,
  refusePinnedCollection,
} from "@reelpass/shared/link-input";
import { fromOptionColumns } from "@reelpass/shared/link-options";
import { findShortfalls, judgeEdit } from "@reelpass/shared/link-rules";
import { sealHash } from "@reelpass/shared/password";
import { shareUrl } from "@reelpass/shared/paths";
import { planChange } from "@reelpass/shared/sharing/plan-change";
import { isExpired } from "@reelpass/shared/time";
import { readCollectionStates, readSharingState } from "../../media/catalog/sharing-state.ts";
import { readVideo, refuseTrashed } from "../../media/catalog/videos.ts";
import type { Database } from "../../platform/db/database.ts";
import { readLinkPolicy } from "../../platform/db/team/read-link-policy.ts";
import { ApiError, notFound } from "../../platform/http/api-error.ts";
import type { Member } from "../../platform/http/guards/team-route.ts";
import type { Mailer } from "../../platform/mail/mailer.ts";
import type { Hasher } from "../../platform/passwords/hasher.ts";
import type { ServerKeys } from "../../platform/passwords/server-keys.ts";
import { isOnlyHeld, termsOf } from "../projection/hold-links.ts";
import { isOpen } from "./is-open.ts";
import { refuseShortfalls } from "./link-policy.ts";
import { type DocumentWriter, writeChanges, writePlanned } from "./write-document.ts";

export interface LinkNeeds extends DocumentWriter {
  database: Database;
  hasher: Hasher;
  mailer: Mailer | undefined;
  keys: Pick<ServerKeys, "publicKey">;
  publicUrl(): string;
}

function linkWriter({ now, hasher, keys, database }: LinkNeeds, { teamId }: Member): LinkWriter {
  return {
    now: now(),
    seal: async (password, linkId) => sealHash(await hasher.hash(password), linkId, keys.publicKey),
    async protectionOf(earlierId, linkId) {
      const earlier = await database.sql
        .selectFrom("links")
        .select(["passwordHash", "audience", "watermark", "earlierComments", "problem", "closedBy"])
        .where((link) => link.and({ id: earlierId, teamId, removed: 0 }))
        .executeTakeFirst();
      // A broken link's row does not say how it was protected.
      if (!earlier || (earlier.problem && !earlier.closedBy && !isOnlyHeld(earlier))) {
        throw notFound("link to take the protection from");
      }
      const { passwordHash, audience, watermark, earlierComments } = earlier;
      return {
        password: passwordHash && (await sealHash(passwordHash, linkId, keys.publicKey)),
        ...(audience && { audience: JSON.parse(audience), watermark: watermark === 1 }),
        ...(earlierComments === 1 && { earlierComments: true }),
      };
    },
  };
}

export async function listLinks(
  { database, now, publicUrl }: LinkNeeds,
  teamId: string,
  only: { videoId?: string; collectionId?: string; linkId?: string; closed?: true } = {},
): Promise<LinkSummary[]> {
  const links = await database.sql
    .selectFrom("links")
    .innerJoin("users", "users.id", "links.creatorId")
    .leftJoin("videos", "videos.id", "links.videoId")
    .leftJoin("collections", "collections.id", "links.collectionId")
    .selectAll("links")
    .select([
      "users.name as creatorName",
      "videos.title as videoTitle",
      "collections.title as collectionTitle",
    ])
    .where("links.teamId", "=", teamId)
    .where(only.closed ? (link) => link("closedBy", "is not", null).or("heldFor", "is not", null) : isOpen)
    .$if(only.videoId !== undefined, (query) => query.where("videoId", "=", only.videoId ?? ""))
    .$if(only.collectionId !== undefined, (query) =>
      query.where("collectionId", "=", only.collectionId ?? ""),
    )
    .$if(only.linkId !== undefined, (query) => query.where("links.id", "=", only.linkId ?? ""))
    .orderBy("links.createdAt")
    .orderBy("links.id")
    .execute();
  return links.map((link) => ({
    linkId: link.id,
    token: link.token ?? "",
    url: shareUrl(publicUrl(), link.token ?? ""),
    videoId: link.videoId ?? "",
    videoTitle: link.videoTitle ?? link.collectionTitle ?? "",
    collectionId: link.collectionId,
    creatorName: link.creatorName,
    expiresAt: link.expiresAt,
    ...fromOptionColumns(link),
    viewCount: link.viewCount,
    hasPassword: link.passwordHash !== null,
    isExpired: isExpired(link, now()),
  }));
}

function refuseUnreachable({ mailer }: LinkNeeds, { audience }: LinkInput): void {
  if (audience && !mailer) {
    throw new ApiError(409, "noMail", "An audience gets its codes by mail, and this server has none set up.");
  }
}

const linkClosed = () =>
  new ApiError(
    409,
    "linkClosed",
    "The link is closed: it or its video was deleted or trashed, or has a broken record.",
  );

async function readBack(needs: LinkNeeds, { teamId }: Member, linkId: string): Promise<LinkSummary> {
  const [link] = await listLinks(needs, teamId, { linkId });
  if (link) {
    return link;
  }
  const row = await needs.database.sql
    .selectFrom("links")
    .select(["heldFor", "closedBy", "problem"])
    .where((each) => each.and({ id: linkId, teamId }))
    .executeTakeFirst();
  throw row?.heldFor && !row.closedBy ? new ApiError(409, "linkPolicy", `${row.problem}.`) : linkClosed();
}

export async function createLink(
  needs: LinkNeeds,
  member: Member,
  target: LinkTarget,
  input: NewLinkInput,
): Promise<CreatedLink> {
  refuseUnreachable(needs, input);
  const video = "videoId" in target ? await readVideo(needs.database, target.videoId) : undefined;
  const [collection] = await readCollectionStates(
    needs.database.sql,
    member.teamId,
    "collectionId" in target ? [target.collectionId] : [],
  );
  refuseTrashed(video ?? collection);
  const entry = await newLink({ ...target, stackId: video?.stackId }, input, linkWriter(needs, member));
  // Checked outside the transaction, so that new links still commit in batches. The projection checks again.
  const { rules } = await readLinkPolicy(needs.database.sql, member.teamId);
  refuseShortfalls(findShortfalls(rules, entry.value, needs.now()), rules);
  await writeChanges(needs, member, [entry]);
  const { linkId, token, url } = await readBack(needs, member, entry.id);
  return { linkId, token, url };
}

export async function updateLink(
  needs: LinkNeeds,
  member: Member,
  linkId: string,
  input: LinkInput,
): Promise<LinkSummary> {
  refuseUnreachable(needs, input);
  const { versions, ...changes } = await linkChanges(linkId, input, linkWriter(needs, member));
  await writePlanned(needs, member, async (change) => {
    const link = await change.sql
      .selectFrom("links")
      .leftJoin("videos", "videos.id", "links.videoId")
      .selectAll("links")
      .select("videos.stackId as videoStackId")
      .where("links.id", "=", linkId)
      .executeTakeFirstOrThrow();
    // A closed link may be edited only if the rules would otherwise never let it reopen.
    const { rules } = await readLinkPolicy(change.sql, change.teamId);
    if (link.closedBy && findShortfalls(rules, termsOf(link), change.now).length === 0) {
      throw linkClosed();
    }
    refusePinnedCollection(link.collectionId !== null, input);
    refuseShortfalls(
      judgeEdit(rules, { ...termsOf(link), isHeld: link.heldFor !== null }, changes, change.now),
      rules,
    );
    const state =
      versions && link.videoStackId && (await readSharingState(change, { stackIds: [link.videoStackId] }));
    const [choice] = state ? planChange(state, { type: "chooseVersions", linkId, versions }, change.now) : [];
    const set = { ...changes, ...(versions && { versions }), ...choice?.set };
    return Object.keys(set).length > 0 ? [{ target: linkId, set }] : [];
  });
  const [closed] = await listLinks(needs, member.teamId, { linkId, closed: true });
  return closed ?? readBack(needs, member, linkId);
}

/** Reopens a closed or held link. If what it shows is still in the trash, the projection closes it again in the same commit. */
export async function reopenLink(needs: LinkNeeds, member: Member, linkId: string): Promise<LinkSummary> {
  await writePlanned(needs, member, async ({ sql, teamId, now }) => {
    const link = await sql.selectFrom("links").selectAll().where("id", "=", linkId).executeTakeFirstOrThrow();
    const { closedBy, heldFor, expiresAt } = link;
    if (!closedBy && !heldFor) {
      return [];
    }
    const { rules } = await readLinkPolicy(sql, teamId);
    refuseShortfalls(findShortfalls(rules, termsOf(link), now), rules);
    // Setting the expiry, even to what it is, has the projection judge a held link again.
    return [{ target: linkId, set: closedBy ? { closedBy: null, undoes: closedBy } : { expiresAt } }];
  });
  return readBack(needs, member, linkId);
}

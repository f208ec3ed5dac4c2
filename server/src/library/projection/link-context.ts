// The rows that links are validated against, and the rules that no client may break: a link's token is
// unique, and its video or collection is the team's own.

import { type Folded, foldLink } from "@reelpass/shared/fold";
import { type LinkRecord, linkRecord } from "@reelpass/shared/records";
import type { TeamDocument } from "@reelpass/shared/team-document";
import { type Param, runPrepared } from "../../platform/db/prepared.ts";
import type { LinkRow, Sql } from "../../platform/db/tables.ts";
import type { Projection } from "./amend.ts";
import { readRecords } from "./store-records.ts";

const linkIdentity = linkRecord.pick({ videoId: true, showsCollection: true, token: true });

/** What a link is for. Only `anchorId` changes it, to another video. */
interface Identity {
  token: string | null;
  videoId: string | null;
  collectionId: string | null;
}

/** Folds a link's record and reads its identity. A broken or removed link still keeps its token. */
function readRecord(document: TeamDocument, id: string): { folded: Folded<LinkRecord>; identity: Identity } {
  const record = document.links.get(id);
  const folded = foldLink(record, document.editsOf(id));
  return {
    folded,
    identity: identityIn(
      folded.state === "live" ? folded.value : (linkIdentity.safeParse(record).data ?? {}),
    ),
  };
}

function identityIn(link: Partial<LinkRecord>): Identity {
  const { token = null, videoId = null, showsCollection } = link;
  return showsCollection
    ? { token, videoId: null, collectionId: videoId }
    : { token, videoId, collectionId: null };
}

const videosByIds = (sql: Sql, ids: Param<string>[]) =>
  sql
    .selectFrom("videos")
    .select(["id", "teamId", "removed", "problem", "trashId", "stackId", "stackedAt"])
    .where("id", "in", ids);

const collectionsByIds = (sql: Sql, ids: Param<string>[]) =>
  sql
    .selectFrom("collections")
    .select(["id", "teamId", "removed", "problem", "trashId"])
    .where("id", "in", ids);

const tokensInUse = (sql: Sql, tokens: Param<string>[]) =>
  sql.selectFrom("links").select("token").where("token", "in", tokens);

/** Loads the records and rows that a batch of links is validated against. */
export async function readContext({ change: { sql, teamId }, document }: Projection, ids: string[]) {
  const records = new Map(ids.map((id) => [id, readRecord(document, id)]));
  const identities = [...records.values()].map(({ identity }) => identity);
  const stored = await readRecords(sql, "links", ids);
  const idsOf = (column: "videoId" | "collectionId") => [
    ...new Set([...identities, ...stored.values()].flatMap((link) => link[column] ?? [])),
  ];
  const ownById = <Row extends { id: string; teamId: string }>(rows: Row[]) =>
    new Map(rows.filter((row) => row.teamId === teamId).map((row) => [row.id, row]));
  const held = new Set([...stored.values()].map((row) => row.token));
  const claims = identities.flatMap(({ token }) => (token === null || held.has(token) ? [] : token));
  const taken = await runPrepared(sql, tokensInUse, claims);
  const passwordSourceIds = [...records.values()].flatMap(
    ({ folded }) => (folded.state === "live" && folded.value.passwordOf) || [],
  );
  const passwordSources = [...(await readRecords(sql, "links", passwordSourceIds)).values()];
  return {
    records,
    /** Other teams' links that a `passwordOf` here names. Their passwords must not be reused. */
    foreignPasswordSources: new Set(
      passwordSources.filter((row) => row.teamId !== teamId).map((row) => row.id),
    ),
    stored,
    videos: ownById(await runPrepared(sql, videosByIds, idsOf("videoId"))),
    collections: ownById(await runPrepared(sql, collectionsByIds, idsOf("collectionId"))),
    usedTokens: new Set([...held, ...taken.map((row) => row.token)]),
  };
}

export type Context = Awaited<ReturnType<typeof readContext>>;

export function targetIn({ videos, collections }: Context, { videoId, collectionId }: Identity) {
  return collectionId ? collections.get(collectionId) : videos.get(videoId ?? "");
}

/**
 * Whether the record still names the video or collection that the link's row does. An edit may list it under
 * another video, and so could earlier releases, by rewriting the record of a link whose video was removed.
 */
export function keepsItsTarget(context: Context, id: string, before: LinkRow | undefined): boolean {
  const record = context.records.get(id);
  if (!record || !before || !(before.videoId ?? before.collectionId)) {
    return true;
  }
  const { folded, identity } = record;
  const mayMove =
    (folded.state === "live" && folded.value.anchorId) || context.videos.get(before.videoId ?? "")?.removed;
  return (
    identity.collectionId === before.collectionId &&
    (identity.videoId === before.videoId || (Boolean(mayMove) && context.videos.has(identity.videoId ?? "")))
  );
}

/**
 * Decides a link's token and target. A link keeps its first token, and gets one only if no other link has had
 * it.
 */
export function claimIdentity(context: Context, id: string, before: LinkRow | undefined): Identity {
  const written = context.records.get(id)?.identity ?? identityIn({});
  const token = before?.token ?? (context.usedTokens.has(written.token) ? null : written.token);
  context.usedTokens.add(token);
  const { videoId, collectionId } = before && !keepsItsTarget(context, id, before) ? before : written;
  return { token, videoId, collectionId };
}

export function findBrokenRule(context: Context, claimed: Identity, link: LinkRecord): string | null {
  const written = identityIn(link);
  const noun = claimed.collectionId ? "collection" : "video";
  if (claimed.token === null) {
    return "Its token is already in use";
  }
  if (
    claimed.token !== written.token ||
    claimed.videoId !== written.videoId ||
    claimed.collectionId !== written.collectionId
  ) {
    return `Its token or ${noun} was rewritten`;
  }
  if (claimed.collectionId && link.versions === "pinned") {
    return "A link to a collection cannot be pinned";
  }
  const target = targetIn(context, claimed);
  return target ? target.problem && `Its ${noun}'s record is broken` : `Its ${noun} is not in this team`;
}

import { foldLink } from "@reelpass/shared/fold";
import type { LinkRecord } from "@reelpass/shared/records";
import { linkRecord } from "@reelpass/shared/records";
import type { TeamDocument } from "@reelpass/shared/team-document";
import { isExpired } from "@reelpass/shared/time";
import { runPrepared } from "../db/prepared.ts";
import type { LinkRow, Sql } from "../db/tables.ts";
import { audit } from "../events/audit.ts";
import type { Authors } from "../sync/apply-writes.ts";
import type { TeamChange } from "../sync/change-team.ts";
import { linkNotes } from "./audit-links.ts";
import { endAccess } from "./end-access.ts";
import { passLinksOn } from "./pass-links-on.ts";
import type { ProjectionKeys } from "./record-facts.ts";
import { type Authored, changeable, publishIfChanged, removedEarlier, stateColumns } from "./record-facts.ts";
import { storeRecords } from "./store-records.ts";

const linkIdentity = linkRecord.pick({ videoId: true, showsCollection: true, token: true });

/** What a link's edits cannot change. */
interface Identity {
  token: string | null;
  videoId: string | null;
  collectionId: string | null;
}

function identityOf(record: unknown): Identity {
  return identityIn(linkIdentity.safeParse(record).data ?? {});
}

function identityIn(link: Partial<LinkRecord>): Identity {
  const { token = null, videoId = null, showsCollection } = link;
  return showsCollection
    ? { token, videoId: null, collectionId: videoId }
    : { token, videoId, collectionId: null };
}

const linksWithCreators = (sql: Sql, ids: string[]) =>
  sql
    .selectFrom("links")
    .innerJoin("users", "users.id", "links.creatorId")
    .selectAll("links")
    .select("users.name as creatorName")
    .where("links.id", "in", ids);

const videosByIds = (sql: Sql, ids: string[]) =>
  sql.selectFrom("videos").select(["id", "teamId", "removed", "problem"]).where("id", "in", ids);

const collectionsByIds = (sql: Sql, ids: string[]) =>
  sql.selectFrom("collections").select(["id", "teamId", "removed", "problem"]).where("id", "in", ids);

const tokensInUse = (sql: Sql, tokens: string[]) =>
  sql.selectFrom("links").select("token").where("token", "in", tokens);

/** All that the batch's links are judged against. */
async function readContext({ sql, teamId }: TeamChange, document: TeamDocument, ids: string[]) {
  const identities = new Map(ids.map((id) => [id, identityOf(document.links.get(id))]));
  const stored = await runPrepared(sql, linksWithCreators, ids);
  const idsOf = (column: "videoId" | "collectionId") => [
    ...new Set([...identities.values(), ...stored].flatMap((link) => link[column] ?? [])),
  ];
  const ownById = <Row extends { id: string; teamId: string }>(rows: Row[]) =>
    new Map(rows.filter((row) => row.teamId === teamId).map((row) => [row.id, row]));
  const held = new Set(stored.map((row) => row.token));
  const claims = [...identities.values()].flatMap(({ token }) =>
    token === null || held.has(token) ? [] : token,
  );
  const taken = await runPrepared(sql, tokensInUse, claims);
  return {
    identities,
    stored: new Map(stored.map((row) => [row.id, row])),
    videos: ownById(await runPrepared(sql, videosByIds, idsOf("videoId"))),
    collections: ownById(await runPrepared(sql, collectionsByIds, idsOf("collectionId"))),
    usedTokens: new Set([...held, ...taken.map((row) => row.token)]),
  };
}

type Context = Awaited<ReturnType<typeof readContext>>;

function targetIn({ videos, collections }: Context, { videoId, collectionId }: Identity) {
  return collectionId ? collections.get(collectionId) : videos.get(videoId ?? "");
}

/**
 * A link keeps the first token that it had, and gets one only if no other link has had it. It keeps its
 * first video or collection too, unless that video is removed and the link has passed to another.
 */
function claimIdentity(context: Context, before: LinkRow | undefined, written: Identity): Identity {
  const token = before?.token ?? (context.usedTokens.has(written.token) ? null : written.token);
  context.usedTokens.add(token);
  const hasPassedOn =
    before && context.videos.get(before.videoId ?? "")?.removed && context.videos.has(written.videoId ?? "");
  const { videoId, collectionId } =
    before && (before.videoId ?? before.collectionId) && !hasPassedOn ? before : written;
  return { token, videoId, collectionId };
}

function ruleBroken(context: Context, claimed: Identity, link: LinkRecord): string | null {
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

/** What a link that is removed or broken has in place of its own options. */
const CLOSED: Omit<LinkRecord, "videoId" | "token" | "createdAt"> = {
  expiresAt: null,
  allowDownload: false,
  password: null,
  comments: "off",
};

/** It is one literal, with no spread, which would cost a burst of links a quarter of the server's time. */
async function decideRow(
  keys: ProjectionKeys,
  { now }: TeamChange,
  document: TeamDocument,
  context: Context,
  { id, teamId, creatorId, createdAt }: Pick<LinkRow, "id" | "teamId" | "creatorId" | "createdAt">,
) {
  const before = context.stored.get(id);
  const claimed = claimIdentity(context, before, context.identities.get(id) ?? identityOf(undefined));
  const folded = targetIn(context, claimed)?.removed
    ? ({ state: "removed" } as const)
    : foldLink(document.links.get(id), document.editsOf(id));
  const link = folded.state === "live" ? folded.value : CLOSED;
  const { password } = link;
  const knownHash = password === before?.passwordSealed ? before.passwordHash : null;
  const passwordHash = password && (knownHash ?? (await keys.openHash(password, id)));
  const passwordProblem =
    password && !passwordHash ? "Its password was not sealed for this link and server" : null;
  const ruleProblem = folded.state === "live" ? ruleBroken(context, claimed, folded.value) : null;
  const { removed, problem } = stateColumns(folded);
  const expiresAt = link.expiresAt === null ? null : Math.floor(link.expiresAt);
  return {
    id,
    teamId,
    creatorId,
    createdAt,
    token: claimed.token,
    videoId: claimed.videoId,
    collectionId: claimed.collectionId,
    label: link.label ?? null,
    expiresAt,
    allowDownload: Number(link.allowDownload),
    preview: Number(link.preview ?? false),
    audience: link.audience ? JSON.stringify(link.audience) : null,
    watermark: Number(link.watermark ?? false),
    comments: link.comments ?? "on",
    versions: link.versions ?? "latest",
    passwordSealed: password,
    passwordHash,
    removed,
    problem: problem ?? ruleProblem ?? passwordProblem,
    closedAt: closingTime(before, { removed, expiresAt }, now),
  };
}

/** Null while it works, and for one that simply runs out: its expiry then says when it closed. */
function closingTime(
  before: LinkRow | undefined,
  row: Pick<LinkRow, "removed" | "expiresAt">,
  now: number,
): number | null {
  if (!row.removed && !isExpired(row, now)) {
    return null;
  }
  return before && isExpired(before, now) ? (before.closedAt ?? before.expiresAt) : now;
}

/** Gives the ids of those that are removed. */
export async function projectLinks(
  keys: ProjectionKeys,
  change: TeamChange,
  document: TeamDocument,
  links: Authored[],
  editAuthors: Authors["edits"],
) {
  const ids = links.map(([id]) => id);
  let context = await readContext(change, document, ids);
  const orphans = [...context.identities].flatMap(([id, { videoId }]) =>
    videoId && context.videos.get(videoId)?.removed && !context.stored.get(id)?.removed
      ? [{ id, videoId }]
      : [],
  );
  if (orphans.length > 0) {
    await passLinksOn(change, document, orphans);
    context = await readContext(change, document, ids);
  }
  const rows = [];
  const changed = [];
  const notes = [];
  for (const { id, author, before, owned } of changeable(change, "link", links, context.stored)) {
    const row = await decideRow(keys, change, document, context, owned);
    rows.push(row);
    publishIfChanged(change, "link", author, before, row);
    const edits = document.editsOf(id).flatMap(({ id: editId, value }) => {
      const actor = editAuthors.get(editId);
      return actor ? [{ actor, value }] : [];
    });
    notes.push(...linkNotes(id, author, before, row, edits));
    if (before) {
      changed.push({ before, row });
    }
  }
  await storeRecords(change, "links", rows, context.stored);
  await endAccess(change, changed);
  await audit(change, ...notes);
  const justRemoved = rows.filter((row) => row.removed).map((row) => row.id);
  return [...justRemoved, ...removedEarlier(change, context.stored.values())];
}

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
import { type Authored, changeable, publishIfChanged, removedEarlier } from "./record-facts.ts";
import { storeRecords } from "./store-records.ts";

const linkIdentity = linkRecord.pick({ videoId: true, showsCollection: true, token: true });

/** What a link's edits cannot change. */
interface Identity {
  token: string | null;
  videoId: string | null;
  collectionId: string | null;
}

function identityOf(record: unknown): Identity {
  const { token = null, videoId = null, showsCollection } = linkIdentity.safeParse(record).data ?? {};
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
  const written = identityOf(link);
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

async function decideColumns(keys: ProjectionKeys, document: TeamDocument, context: Context, id: string) {
  const before = context.stored.get(id);
  const claimed = claimIdentity(context, before, context.identities.get(id) ?? identityOf(undefined));
  const folded = foldLink(document.links.get(id), document.editsOf(id));
  const closed = {
    ...claimed,
    label: null,
    expiresAt: null,
    allowDownload: 0,
    preview: 0,
    audience: null,
    watermark: 0,
    comments: "off" as const,
    versions: "latest" as const,
    passwordSealed: null,
    passwordHash: null,
  };
  if (folded.state === "removed" || targetIn(context, claimed)?.removed) {
    return { ...closed, removed: 1, problem: null };
  }
  if (folded.state === "broken") {
    return { ...closed, removed: 0, problem: folded.problem };
  }
  const {
    label = null,
    expiresAt,
    allowDownload,
    password,
    comments = "on",
    versions = "latest",
  } = folded.value;
  const knownHash = password === before?.passwordSealed ? before.passwordHash : null;
  const passwordHash = password && (knownHash ?? (await keys.openHash(password, id)));
  const passwordProblem =
    password && !passwordHash ? "Its password was not sealed for this link and server" : null;
  return {
    ...claimed,
    label,
    expiresAt: expiresAt === null ? null : Math.floor(expiresAt),
    allowDownload: Number(allowDownload),
    preview: Number(folded.value.preview ?? false),
    audience: folded.value.audience ? JSON.stringify(folded.value.audience) : null,
    watermark: Number(folded.value.watermark ?? false),
    comments,
    versions,
    passwordSealed: password,
    passwordHash,
    removed: 0,
    problem: ruleBroken(context, claimed, folded.value) ?? passwordProblem,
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
    const columns = await decideColumns(keys, document, context, id);
    const row = { ...owned, ...columns, closedAt: closingTime(before, columns, change.now) };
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

import { foldLink } from "@reelpass/shared/fold";
import { linkRecord } from "@reelpass/shared/records";
import type { TeamDocument } from "@reelpass/shared/team-document";
import { isExpired } from "@reelpass/shared/time";
import { runPrepared } from "../db/prepared.ts";
import type { LinkRow, Sql } from "../db/tables.ts";
import type { TeamChange } from "../sync/change-team.ts";
import { clearLocks } from "./clear-locks.ts";
import type { ProjectionKeys } from "./record-facts.ts";
import { type Authored, publishIfChanged, publishRefusal, removedEarlier } from "./record-facts.ts";
import { storeRecords } from "./store-records.ts";

const linkIdentity = linkRecord.pick({ videoId: true, token: true });

type Identity = { videoId: string; token: string };

const linksWithCreators = (sql: Sql, ids: string[]) =>
  sql
    .selectFrom("links")
    .innerJoin("users", "users.id", "links.creatorId")
    .selectAll("links")
    .select("users.name as creatorName")
    .where("links.id", "in", ids);

const videosByIds = (sql: Sql, ids: string[]) =>
  sql.selectFrom("videos").select(["id", "teamId", "removed", "problem"]).where("id", "in", ids);

const tokensInUse = (sql: Sql, tokens: string[]) =>
  sql.selectFrom("links").select("token").where("token", "in", tokens);

/** All that the batch's links are judged against, in three reads. */
async function readContext({ sql, teamId }: TeamChange, ids: string[], identities: Identity[]) {
  const stored = await runPrepared(sql, linksWithCreators, ids);
  const videoIds = [...new Set([...identities, ...stored].flatMap((link) => link.videoId ?? []))];
  const videos = await runPrepared(sql, videosByIds, videoIds);
  const held = new Set(stored.map((row) => row.token));
  const claims = identities.map((link) => link.token).filter((token) => !held.has(token));
  const taken = await runPrepared(sql, tokensInUse, claims);
  return {
    stored: new Map(stored.map((row) => [row.id, row])),
    videos: new Map(videos.filter((row) => row.teamId === teamId).map((row) => [row.id, row])),
    usedTokens: new Set([...held, ...taken.map((row) => row.token)]),
  };
}

type Context = Awaited<ReturnType<typeof readContext>>;

/** A link keeps the first token and video that it had, and gets a token only if no other link has had it. */
function claimIdentity(context: Context, before: LinkRow | undefined, identity: Identity | undefined) {
  const isFree = identity !== undefined && !context.usedTokens.has(identity.token);
  const token = before?.token ?? (isFree ? identity.token : null);
  context.usedTokens.add(token);
  return { token, videoId: before?.videoId ?? identity?.videoId ?? null };
}

function ruleBroken(
  context: Context,
  claimed: ReturnType<typeof claimIdentity>,
  link: Identity,
): string | null {
  if (claimed.token === null) {
    return "Its token is already in use";
  }
  if (claimed.token !== link.token || claimed.videoId !== link.videoId) {
    return "Its token or video was rewritten";
  }
  const video = context.videos.get(link.videoId);
  if (!video) {
    return "Its video is not in this team";
  }
  return video.problem && "Its video's record is broken";
}

async function decideColumns(
  keys: ProjectionKeys,
  document: TeamDocument,
  context: Context,
  id: string,
  identity?: Identity,
) {
  const before = context.stored.get(id);
  const claimed = claimIdentity(context, before, identity);
  const folded = foldLink(document.links.get(id), document.editsOf(id));
  const closed = {
    ...claimed,
    label: null,
    expiresAt: null,
    allowDownload: 0,
    comments: "off" as const,
    passwordSealed: null,
    passwordHash: null,
  };
  if (folded.state === "removed" || context.videos.get(claimed.videoId ?? "")?.removed) {
    return { ...closed, removed: 1, problem: null };
  }
  if (folded.state === "broken") {
    return { ...closed, removed: 0, problem: folded.problem };
  }
  const { label = null, expiresAt, allowDownload, password, comments = "on" } = folded.value;
  const knownHash = password === before?.passwordSealed ? before.passwordHash : null;
  const passwordHash = password && (knownHash ?? (await keys.openHash(password, id)));
  const passwordProblem =
    password && !passwordHash ? "Its password was not sealed for this link and server" : null;
  return {
    ...claimed,
    label,
    expiresAt: expiresAt === null ? null : Math.floor(expiresAt),
    allowDownload: Number(allowDownload),
    comments,
    passwordSealed: password,
    passwordHash,
    removed: 0,
    problem: ruleBroken(context, claimed, folded.value) ?? passwordProblem,
  };
}

/** Gives the ids of those that are removed. */
export async function projectLinks(
  keys: ProjectionKeys,
  change: TeamChange,
  document: TeamDocument,
  links: Authored[],
) {
  const { sql, teamId } = change;
  const identities = new Map(links.map(([id]) => [id, linkIdentity.safeParse(document.links.get(id)).data]));
  const context = await readContext(
    change,
    [...identities.keys()],
    [...identities.values()].filter((link) => !!link),
  );
  const rows = [];
  const endingGrants: string[] = [];
  const unlocking: string[] = [];

  for (const [id, author] of links) {
    const before = context.stored.get(id);
    if (before && before.teamId !== teamId) {
      publishRefusal(change, "link", [id, author], "Its id is already in use");
      continue;
    }
    if (before?.removed) {
      continue;
    }
    const row = {
      id,
      teamId,
      creatorId: before?.creatorId ?? author.userId,
      createdAt: before?.createdAt ?? change.now,
      ...(await decideColumns(keys, document, context, id, identities.get(id))),
    };
    rows.push(row);
    publishIfChanged(change, "link", author, before, row);
    if (!before) {
      continue;
    }
    const isClosed = row.removed === 1 || row.problem !== null;
    const passwordChanged = row.passwordSealed !== before.passwordSealed;
    // Grants that ended with an expiry stay ended when the link is extended.
    if (isClosed || (passwordChanged && row.passwordSealed) || isExpired(before, change.now)) {
      endingGrants.push(id);
    }
    if (passwordChanged && (before.wrongInRow > 0 || before.lockedUntil !== null)) {
      unlocking.push(id);
    }
  }

  await storeRecords(change, "links", rows, context.stored);
  await clearLocks(change, unlocking);
  if (endingGrants.length > 0) {
    await sql.deleteFrom("grants").where("linkId", "in", endingGrants).execute();
  }
  const justRemoved = rows.filter((row) => row.removed).map((row) => row.id);
  return [...justRemoved, ...removedEarlier(change, context.stored.values())];
}

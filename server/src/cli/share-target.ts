import type { CreatedLink, LinkSummary } from "@reelpass/shared/api";
import { parseAudience } from "@reelpass/shared/audience";
import { ID_PATTERN } from "@reelpass/shared/ids";
import type { LinkInput } from "@reelpass/shared/link-input";
import { LINK_OPTIONS } from "@reelpass/shared/link-options";
import { normalise } from "@reelpass/shared/normalise";
import { OperatorError } from "../platform/config/operator-error.ts";
import type { Client } from "../sdk/index.ts";
import type { FlagValues } from "./command.ts";
import { chooseTeam, findLink, requireFeature } from "./credentials.ts";

// Where `reelpass share` puts a video, and which link it prints.

const LINK_FLAGS = ["expires", ...LINK_OPTIONS.flatMap(({ flag }) => flag?.name ?? [])];

/** macOS gives a folder's name with its accents as separate marks. */
const toTitle = (name: string) => normalise(name.trim());

/** Finds a project or a collection by its id or title. */
function findNamed(noun: string, all: { id: string; title: string }[], wanted: string): string | undefined {
  const exact = all.filter(({ id, title }) => [id, title].includes(wanted));
  const [found, other] =
    exact.length > 0 ? exact : all.filter(({ title }) => normalise(title) === toTitle(wanted));
  if (found && other) {
    throw new OperatorError(`Several ${noun}s have that name. Give an id instead, such as ${found.id}.`);
  }
  return found?.id;
}

async function findCollection(client: Client, teamId: string, wanted: string): Promise<string> {
  const all = (await client.collections.list({ teamId })).map(({ collectionId: id, title }) => ({
    id,
    title,
  }));
  return (
    findNamed("collection", all, wanted) ??
    (await client.collections.create({ teamId, title: toTitle(wanted) })).collectionId
  );
}

async function findProject(client: Client, teamId: string, wanted: string): Promise<string> {
  const all = (await client.projects.list({ teamId })).map(({ projectId: id, title }) => ({ id, title }));
  return (
    findNamed("project", all, wanted) ??
    (await client.projects.create({ teamId, title: toTitle(wanted) })).projectId
  );
}

export interface Target {
  teamId: string;
  versionOf?: string;
  collectionId?: string;
  projectId?: string;
  /** The link that named the earlier version. */
  linkId?: string;
}

export async function findTarget(client: Client, flags: FlagValues): Promise<Target> {
  const earlier = flags["version-of"] === undefined ? undefined : String(flags["version-of"]);
  if ((earlier ?? flags.versions ?? flags.collection) !== undefined) {
    await requireFeature(client, flags.collection === undefined ? "versions" : "collections");
  }
  await (flags.project !== undefined && requireFeature(client, "projects"));
  await (flags["earlier-comments"] && requireFeature(client, "earlierComments"));
  if (flags["download-needs-approval"]) {
    const refusal = "This server is too old to hold downloads until approval. Upgrade it first.";
    await requireFeature(client, "delivery", refusal);
  }
  if (flags["allow-uploads"]) {
    await requireFeature(
      client,
      "received",
      "This server is too old to take guests' files. Upgrade it first.",
    );
  }
  if (flags.watermark && flags.audience === undefined) {
    throw new OperatorError("--watermark shows a proven address, so it needs --audience.");
  }
  if (flags.audience !== undefined) {
    parseAudience(String(flags.audience));
    await requireFeature(
      client,
      "audience",
      "This server cannot limit a link to an audience: it is too old, or has no mail set up.",
    );
  }
  const link =
    earlier === undefined || ID_PATTERN.test(earlier) ? undefined : await findLink(client, earlier);
  if (link?.collectionId) {
    throw new OperatorError("That link is to a collection. Give one video's id: reelpass videos lists them.");
  }
  const teamId = link?.teamId ?? (await chooseTeam(client, flags));
  const collectionId =
    flags.collection === undefined
      ? undefined
      : await findCollection(client, teamId, String(flags.collection));
  const projectId =
    flags.project === undefined ? undefined : await findProject(client, teamId, String(flags.project));
  return { teamId, versionOf: link?.videoId ?? earlier, collectionId, projectId, linkId: link?.linkId };
}

/** The links already made for this video's versions or its collection, oldest first. A closed one counts as expired. */
export async function earlierLinks(client: Client, teamId: string, videoId: string): Promise<LinkSummary[]> {
  const { versions, collectionId } = await client.videos.get({ videoId });
  const hasTrash = (await client.accounts.get()).features?.includes("trash");
  const closed = hasTrash ? await client.shareLinks.listClosed({ teamId }) : [];
  const links = [
    ...closed.map((link) => ({ ...link, isExpired: true })),
    ...(await client.shareLinks.listForTeam({ teamId })),
  ];
  return links.filter((link) =>
    link.collectionId
      ? link.collectionId === collectionId
      : versions.some((version) => version.videoId === link.videoId),
  );
}

export const showsNewVersions = (link: LinkSummary) => !link.isExpired && link.versions !== "pinned";

const isGuarded = (link: LinkSummary) => link.hasPassword || link.audience !== null;

/** Returns options that protect a new link at least as well as the expired or pinned link that it replaces. */
async function protectionFor(client: Client, target: Target, links: LinkSummary[], options: LinkInput) {
  const guarded = links.filter(isGuarded);
  const earlier = target.linkId ? guarded.find(({ linkId }) => linkId === target.linkId) : guarded.at(-1);
  if (!earlier || options.password || options.audience) {
    return {};
  }
  await requireFeature(
    client,
    "protectLike",
    "The earlier link is protected, and will not show this video. Give --password or --audience for a new one.",
  );
  console.error(`The earlier link will not show it, so a new one has the same protection as ${earlier.url}`);
  return { protectLike: earlier.linkId };
}

/** Reuses an existing link that shows the video, or creates one if there is none or the command sets link options. */
export async function chooseLink(
  client: Client,
  target: Target,
  videoId: string,
  links: LinkSummary[],
  options: LinkInput,
  flags: FlagValues,
): Promise<CreatedLink> {
  const { collectionId } = target;
  const fitting = links.filter(
    (link) => showsNewVersions(link) && link.collectionId === (collectionId ?? null),
  );
  // An open link that was made for someone else must not replace a protected one that has lapsed.
  const hasLapsed = links.some((link) => isGuarded(link) && !showsNewVersions(link));
  const earlier =
    fitting.find(({ linkId }) => linkId === target.linkId) ??
    fitting.findLast((link) => !hasLapsed || isGuarded(link));
  if (
    earlier &&
    !options.password &&
    LINK_FLAGS.every((name) => flags[name] === undefined || flags[name] === false)
  ) {
    return { linkId: earlier.linkId, token: earlier.token, url: earlier.url };
  }
  const input = { ...options, ...(!earlier && (await protectionFor(client, target, links, options))) };
  return collectionId
    ? client.collections.createLink({ collectionId, ...input })
    : client.shareLinks.create({ videoId, ...input });
}

// The HTTP side of link management. It writes to the team document, exactly as a device would.
import type { CreatedLink, LinkSummary } from "@reelpass/shared/api";
import { newEdit, orderEdits } from "@reelpass/shared/fold";
import { newId } from "@reelpass/shared/ids";
import { type LinkInput, type LinkWriter, linkChanges, newLink } from "@reelpass/shared/link-input";
import { sealHash } from "@reelpass/shared/password";
import { shareUrl } from "@reelpass/shared/paths";
import type { EditRecord } from "@reelpass/shared/records";
import { isExpired } from "@reelpass/shared/time";
import { isOpen } from "../access/open-links.ts";
import { ApiError } from "../http/api-error.ts";
import type { Services } from "../services.ts";
import type { Member } from "../teams/team-route.ts";

function linkWriter({ now, hasher, keys }: Services): LinkWriter {
  return {
    now: now(),
    seal: async (password, linkId) => sealHash(await hasher.hash(password), linkId, keys.publicKey),
  };
}

export function writeEdit(
  services: Services,
  member: Member,
  target: string,
  set: EditRecord["set"],
): Promise<void> {
  return services.rooms
    .of(member.teamId)
    .write(member, (document) => [
      newEdit(target, set, orderEdits(document.editsOf(target)), services.now()),
    ]);
}

export async function createVideo(
  services: Services,
  member: Member,
  title: string,
): Promise<{ videoId: string }> {
  const id = newId();
  const value = { title, createdAt: services.now(), source: { kind: "upload" as const } };
  await services.rooms.of(member.teamId).write(member, () => [{ map: "videos", id, value }]);
  return { videoId: id };
}

export async function listLinks(
  { database, now, publicUrl }: Services,
  teamId: string,
  only: { videoId?: string; linkId?: string } = {},
): Promise<LinkSummary[]> {
  const links = await database.sql
    .selectFrom("links")
    .innerJoin("users", "users.id", "links.creatorId")
    .innerJoin("videos", "videos.id", "links.videoId")
    .selectAll("links")
    .select(["users.name as creatorName", "videos.title as videoTitle"])
    .where("links.teamId", "=", teamId)
    .where(isOpen)
    .$if(only.videoId !== undefined, (query) => query.where("videoId", "=", only.videoId ?? ""))
    .$if(only.linkId !== undefined, (query) => query.where("links.id", "=", only.linkId ?? ""))
    .orderBy("links.createdAt")
    .orderBy("links.id")
    .execute();
  return links.map((link) => ({
    linkId: link.id,
    token: link.token ?? "",
    url: shareUrl(publicUrl(), link.token ?? ""),
    videoId: link.videoId ?? "",
    videoTitle: link.videoTitle,
    creatorName: link.creatorName,
    label: link.label,
    expiresAt: link.expiresAt,
    allowDownload: link.allowDownload === 1,
    comments: link.comments,
    viewCount: link.viewCount,
    hasPassword: link.passwordHash !== null,
    isExpired: isExpired(link, now()),
  }));
}

async function readBack(services: Services, { teamId }: Member, linkId: string): Promise<LinkSummary> {
  const [link] = await listLinks(services, teamId, { linkId });
  if (!link) {
    throw new ApiError(
      409,
      "linkClosed",
      "The link is closed: it or its video was removed, or has a broken record.",
    );
  }
  return link;
}

export async function createLink(
  services: Services,
  member: Member,
  videoId: string,
  input: LinkInput,
): Promise<CreatedLink> {
  const entry = await newLink(videoId, input, linkWriter(services));
  await services.rooms.of(member.teamId).write(member, () => [entry]);
  const { linkId, token, url } = await readBack(services, member, entry.id);
  return { linkId, token, url };
}

export async function updateLink(
  services: Services,
  member: Member,
  linkId: string,
  input: LinkInput,
): Promise<LinkSummary> {
  const changes = await linkChanges(linkId, input, linkWriter(services));
  if (Object.keys(changes).length > 0) {
    await writeEdit(services, member, linkId, changes);
  }
  return readBack(services, member, linkId);
}

import { type Collection, isVideo, type Project, type Video } from "@reelpass/client/store/database.ts";
import { describeMoment } from "@reelpass/shared/describe-comment";
import { describeMedia } from "@reelpass/shared/describe-media";
import { formatDuration } from "@reelpass/shared/format";
import { traitsOf } from "@reelpass/shared/kinds";
import type { LibraryRoute } from "@reelpass/shared/library-route";
import { parseUrl } from "@reelpass/shared/parse-url";
import { tokenIn } from "@reelpass/shared/paths";
import type { CaptionMatch } from "@reelpass/shared/routes/comments";
import { hasWords, normaliseForSearch, searchWords } from "@reelpass/shared/search";
import { stackIdOf } from "@reelpass/shared/stacks";
import { nameOfLink } from "../links/link-state.ts";
import { type CommentIndex, type Entry, pageOf, type TeamIndex } from "./search-index.ts";

export const SECTIONS = ["Videos", "Projects", "Collections", "Links", "Comments", "Captions"] as const;
export type Section = (typeof SECTIONS)[number];

export interface Result {
  key: string;
  text: string;
  detail?: string;
  /** The moment that it opens at, such as 0:35. */
  moment?: string;
  /** Whether the moment is a comment's time, which a later version can change. */
  isTimed?: boolean;
  /** Whose poster it shows. */
  video?: Video;
  route: LibraryRoute;
}

const siteOf = (target: Video | Collection) => isVideo(target) && parseUrl(target.value.pageUrl ?? "")?.host;
const joined = (...parts: (string | false | undefined)[]) => parts.filter(Boolean).join(" · ");

/** Returns the newest rows that pass, without sorting all that do. */
function newest<Row>(entries: Entry<Row>[], count: number, passes: (entry: Entry<Row>) => boolean): Row[] {
  let kept: Entry<Row>[] = [];
  let oldestKept = Number.NEGATIVE_INFINITY;
  const trim = () => kept.sort((first, second) => second.at - first.at).slice(0, count);
  for (const entry of entries) {
    if (entry.at > oldestKept && passes(entry) && kept.push(entry) >= 2 * count) {
      kept = trim();
      oldestKept = kept.at(-1)?.at ?? oldestKept;
    }
  }
  return trim().map(({ row }) => row);
}

/** Names a video, with its version if it has several. Undefined for one that is not in the library. */
function nameOfVideo(team: TeamIndex, videoId: string) {
  const video = videoOf(team, videoId);
  if (!video) {
    return undefined;
  }
  const versions = team.stacks.get(stackIdOf(video)) ?? [];
  return `${video.value.title}${versions.length > 1 ? ` v${versions.indexOf(video) + 1}` : ""}`;
}

function videoOf({ targets }: TeamIndex, id: string): Video | undefined {
  const target = targets.get(id);
  return target && isVideo(target) ? target : undefined;
}

function videoResult(versions: Video[], words: string[]): Result[] {
  // The newest version, unless only an earlier one has the title that was asked for.
  const video =
    versions.findLast(({ value }) => hasWords(normaliseForSearch(value.title), words)) ?? versions.at(-1);
  if (!video) {
    return [];
  }
  const detail = joined(
    versions.length > 1 && `Version ${versions.indexOf(video) + 1}`,
    describeMedia(video.facts.media),
    siteOf(video),
  );
  return [{ key: video.id, text: video.value.title, detail, video, route: { page: "video", id: video.id } }];
}

function linkResult({ stacks }: TeamIndex, { link, target }: TeamIndex["links"][number]["row"]): Result {
  const follows = isVideo(target) && link.value.versions !== "pinned";
  const shown = (follows && stacks.get(stackIdOf(target))?.at(-1)) || target;
  return {
    key: link.id,
    text: nameOfLink(link),
    detail: joined(shown.value.title, siteOf(target)),
    route: { page: isVideo(shown) ? "video" : "collection", id: shown.id },
  };
}

function commentResult(team: TeamIndex, comment: CommentIndex[number]["row"]): Result {
  const { id, videoId, text, author, general, page, seconds } = comment;
  const video = videoOf(team, videoId);
  const mediaKind = video?.facts.media?.mediaKind;
  const place = general ? "General" : describeMoment({ timestampSeconds: seconds ?? 0, page, mediaKind });
  return {
    key: id,
    text,
    detail: joined(author, nameOfVideo(team, videoId)),
    video,
    moment: seconds === undefined ? "Reply" : place,
    isTimed: seconds !== undefined && !general && traitsOf(mediaKind).hasTime,
    route: { page: "video", id: videoId, commentId: id },
  };
}

/** Narrows a test so that, of a comment and its copies in one stack, only the newest version's passes. */
function oncePerOriginal(
  team: TeamIndex,
  comments: CommentIndex,
  passes: (entry: CommentIndex[number]) => boolean,
) {
  function lineageOf({ row: { id, originId = id, videoId } }: CommentIndex[number]) {
    const video = videoOf(team, videoId);
    const stackId = video ? stackIdOf(video) : "";
    return {
      key: `${stackId} ${originId}`,
      position: (video && team.stacks.get(stackId)?.indexOf(video)) ?? 0,
    };
  }
  const newestCopies = new Map<string, number>();
  for (const { key, position } of comments
    .filter((entry) => entry.row.originId && passes(entry))
    .map(lineageOf)) {
    newestCopies.set(key, Math.max(position, newestCopies.get(key) ?? 0));
  }
  return (entry: CommentIndex[number]) => {
    const lineage = passes(entry) && lineageOf(entry);
    return lineage && lineage.position >= (newestCopies.get(lineage.key) ?? 0);
  };
}

interface Sources {
  team: TeamIndex;
  comments: CommentIndex;
  captions: CaptionMatch[];
}

/** Finds up to `count` results for one section. An empty query gives the newest videos, and a pasted link itself. */
export function find(
  { team, comments, captions }: Sources,
  query: string,
  section: Section,
  count: number,
): Result[] {
  const token = tokenIn(query);
  const words = searchWords(query);
  if ((token && section !== "Links") || (words.length === 0 && section !== "Videos")) {
    return [];
  }
  const matches = ({ searchable }: Entry<unknown>) => hasWords(searchable, words);
  const titled = (page: "project" | "collection", entries: Entry<Project | Collection>[]) =>
    newest(entries, count, matches).map(({ id, value }) => ({
      key: id,
      text: value.title,
      route: { page, id },
    }));
  switch (section) {
    case "Videos":
      return newest(team.videos, count, matches).flatMap((versions) => videoResult(versions, words));
    case "Projects":
      return titled("project", team.projects);
    case "Collections":
      return titled("collection", team.collections);
    case "Links":
      // A title alone finds the video, and not each of its links as well.
      return newest(team.links, count, (entry) =>
        token
          ? entry.row.link.value.token === token
          : matches(entry) &&
            words.some((word) =>
              normaliseForSearch(`${entry.row.link.value.label ?? ""} ${pageOf(entry.row.target)}`).includes(
                word,
              ),
            ),
      ).map((row) => linkResult(team, row));
    case "Comments":
      return newest(
        comments,
        count,
        oncePerOriginal(team, comments, (entry) => matches(entry) && team.targets.has(entry.row.videoId)),
      ).map((comment) => commentResult(team, comment));
    case "Captions":
      // The server may not know yet that this device has trashed a video.
      return captions
        .filter(({ videoId }) => team.targets.has(videoId))
        .slice(0, count)
        .map(({ videoId, language, start, text }, index) => ({
          key: `${videoId}-${language}-${index}`,
          text,
          detail: nameOfVideo(team, videoId),
          video: videoOf(team, videoId),
          moment: formatDuration(start),
          route: { page: "video", id: videoId, at: start },
        }));
  }
}

// What the device holds, with each row's text normalised once.

import type { LocalComment } from "@reelpass/client/store/comments.ts";
import {
  type Collection,
  isVideo,
  type Link,
  type Project,
  type Video,
} from "@reelpass/client/store/database.ts";
import { signatureOf } from "@reelpass/shared/comments";
import { normaliseForSearch, withoutProtocol } from "@reelpass/shared/search";
import { inVersionOrder, stackIdOf } from "@reelpass/shared/stacks";

/** A team's rows that are not in the trash. */
export interface TeamContents {
  videos: Video[];
  collections: Collection[];
  projects: Project[];
  links: Link[];
}

export interface Entry<Row> {
  row: Row;
  searchable: string;
  /** Newer entries come first. */
  at: number;
}

const entryOf = <Row>(row: Row, at: number, ...texts: (string | null | undefined)[]): Entry<Row> => ({
  row,
  at,
  searchable: normaliseForSearch(texts.join("\n")),
});
export const pageOf = (target: Video | Collection) =>
  withoutProtocol((isVideo(target) && target.value.pageUrl) || "");

export function indexTeam({ videos, collections, projects, links }: TeamContents) {
  const stacks = new Map<string, Video[]>();
  for (const video of inVersionOrder(videos)) {
    stacks.set(stackIdOf(video), [...(stacks.get(stackIdOf(video)) ?? []), video]);
  }
  const targets = new Map([...videos, ...collections].map((target) => [target.id, target]));
  const byTitle = <Row extends Collection | Project>(row: Row) =>
    entryOf(row, row.value.createdAt, row.value.title);
  return {
    stacks,
    targets,
    videos: [...stacks.values()].map((versions) =>
      entryOf(
        versions,
        versions.at(-1)?.value.createdAt ?? 0,
        ...versions.flatMap((video) => [video.value.title, pageOf(video)]),
      ),
    ),
    projects: projects.map(byTitle),
    collections: collections.map(byTitle),
    links: links.flatMap((link) => {
      const target = targets.get(link.value.videoId);
      return target
        ? entryOf(
            { link, target },
            link.value.createdAt,
            link.value.label,
            pageOf(target),
            target.value.title,
          )
        : [];
    }),
  };
}
export type TeamIndex = ReturnType<typeof indexTeam>;

/** Keeps only what a result needs, since a comment's drawing can be large. */
export function indexComments(comments: LocalComment[]) {
  return comments
    .filter(({ deleted }) => !deleted)
    .map((comment) => {
      const { id, videoId, text, timestampSeconds, parentId, general, page, createdAt, copiedFrom } = comment;
      const author = signatureOf(comment);
      return entryOf(
        {
          id,
          originId: copiedFrom?.commentId,
          videoId,
          text,
          author,
          general,
          page,
          seconds: parentId ? undefined : timestampSeconds,
        },
        createdAt,
        text,
        author,
      );
    });
}
export type CommentIndex = ReturnType<typeof indexComments>;

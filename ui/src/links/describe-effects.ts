// Describes what a change does to links, for every dialog that can change what a link shows.

import type { Preview } from "@reelpass/client/store/sharing.ts";
import { formatCount, isolated, quoted } from "@reelpass/shared/format";
import { stackIdOf } from "@reelpass/shared/stacks";
import { nameOfLink } from "./link-state.ts";

const MAX_LINKS_NAMED = 5;
const MAX_VIDEOS_NAMED = 3;

const inWords = (items: string[]) => new Intl.ListFormat("en").format(items);

export function nameVideos({ state, videos }: Preview, ids: string[]): string {
  if (ids.length > MAX_VIDEOS_NAMED) {
    return formatCount(ids.length, "video");
  }
  const names = ids.map((id) => {
    const video = videos.get(id);
    if (!video) {
      return "the new version";
    }
    const versions = state
      .membersOf(stackIdOf(video))
      .filter(({ trashId }) => !trashId || trashId === video.value.trashId);
    const number = versions.length > 1 ? versions.findIndex((version) => version.id === id) + 1 : 0;
    return `${number ? `version ${number} of ` : ""}${quoted(video.value.title)}`;
  });
  return inWords(names);
}

type Effect = Preview["effects"][number];

function describeEffect(
  preview: Preview,
  { gains, loses, closes, reopens }: Effect,
  isDone: boolean,
): string {
  const [gained, lost] = [nameVideos(preview, gains), nameVideos(preview, loses)];
  if (closes) {
    return isDone ? "closed" : "will close";
  }
  if (reopens && gains.length === 0) {
    return "will open again";
  }
  if (gains.length === 0) {
    return isDone ? `stopped showing ${lost}` : `will stop showing ${lost}`;
  }
  if (!preview.videos.has(gains[0] ?? "")) {
    return `will show ${gained} once it is ready`;
  }
  return `${isDone ? "switched to" : "will show"} ${gained}${loses.length > 0 && !isDone ? ` in place of ${lost}` : ""}`;
}

/** Says that something happens to some links, and names the first few: "2 links will close: Agency, Board." */
export function describeLinks(names: string[], happening: string): string {
  const rest = names.length > MAX_LINKS_NAMED ? ` and ${names.length - MAX_LINKS_NAMED} more` : "";
  return `${formatCount(names.length, "link")} ${happening}: ${names.slice(0, MAX_LINKS_NAMED).join(", ")}${rest}.`;
}

/** One sentence for each thing that happens, naming the links that it happens to. */
export function describeEffects(preview: Preview, isDone = false): string[] {
  const linksByEffect = new Map<string, string[]>();
  for (const effect of preview.effects) {
    const { value } = effect.link;
    const collection = value.showsCollection && preview.collections.get(value.videoId)?.value.title;
    const words = describeEffect(preview, effect, isDone);
    const names = linksByEffect.get(words) ?? [];
    names.push(
      `${isolated(nameOfLink(effect.link))}${collection ? ` (to the collection ${quoted(collection)})` : ""}`,
    );
    linksByEffect.set(words, names);
  }
  return [
    ...preview.leftCollections.map(
      ({ value }) => `It ${isDone ? "left" : "leaves"} the collection ${quoted(value.title)}.`,
    ),
    ...[...linksByEffect].map(([words, names]) => describeLinks(names, words)),
  ];
}

// Which versions a device keeps. Of each chosen stack:
// - the newest version that can be played, and any earlier one that was chosen by itself;
// - a newer one that is not ready, with no bytes, so that the screens can say why;
// - an earlier copy, until the newest is whole, while it has unsent comments, and for a day after it was last open.
// A whole copy counts as playable whatever the server now says, since a restored server may have lost its file.

import type { OfflineQuality } from "@reelpass/shared/offline";
import { DAY } from "@reelpass/shared/time";
import type { KeptChoice, KeptVideo } from "../store/kept-types.ts";

export const HOLD_AFTER_OPENING = DAY;

export interface PlanVersion extends Pick<KeptVideo, "obstacle"> {
  id: string;
  playbackVersion: string;
}

export interface ChosenStack {
  /** Those in the library, oldest first. */
  versions: PlanVersion[];
  choices: Pick<KeptChoice, "id" | "quality" | "isPinned">[];
}

export interface DeviceState {
  /** The videos that have a whole copy, by id. */
  copies: Map<string, Pick<KeptVideo, "openedAt">>;
  withUnsentComments: Set<string>;
  now: number;
}

export type Planned = Pick<
  KeptVideo,
  "videoId" | "choiceIds" | "versionIds" | "wanted" | "heldFor" | "obstacle"
>;

function bestQuality(choices: ChosenStack["choices"]): OfflineQuality {
  return choices.some(({ quality }) => quality === "full") ? "full" : "smaller";
}

function planStack({ versions, choices }: ChosenStack, device: DeviceState): Planned[] {
  const { copies, withUnsentComments, now } = device;
  const current = versions.findLast(({ id, obstacle }) => !obstacle || copies.has(id));
  const standIn = versions.findLast(({ id }) => copies.has(id));

  function reasonToHold(version: PlanVersion): Planned["heldFor"] {
    const copy = copies.get(version.id);
    if (!copy) {
      return undefined;
    }
    if (version === standIn) {
      return "newerNotWhole";
    }
    if (withUnsentComments.has(version.id)) {
      return "unsentComments";
    }
    return copy.openedAt && now - copy.openedAt < HOLD_AFTER_OPENING ? "recentlyOpened" : undefined;
  }

  return versions.flatMap((version, index) => {
    const { id, playbackVersion, obstacle } = version;
    const isFollowed = version === current || index === versions.length - 1;
    const pins = choices.filter((choice) => choice.isPinned && choice.id === id);
    const heldFor = isFollowed || pins.length > 0 ? undefined : reasonToHold(version);
    const keptFor = isFollowed || heldFor ? choices : pins;
    if (keptFor.length === 0) {
      return [];
    }
    return {
      videoId: id,
      choiceIds: keptFor.map((choice) => choice.id),
      versionIds: versions.slice(0, index + 1).map((each) => each.id),
      wanted: { quality: bestQuality(keptFor), playbackVersion },
      heldFor,
      obstacle,
    };
  });
}

/** Lists the versions to keep. Each stack comes once, with every choice that covers it. */
export function planKept(stacks: ChosenStack[], device: DeviceState): Planned[] {
  return stacks.flatMap((stack) => planStack(stack, device));
}

export function isSameWish(one: KeptVideo["wanted"], other: KeptVideo["wanted"]): boolean {
  return one.quality === other.quality && one.playbackVersion === other.playbackVersion;
}

/** Whether the version's copy is missing or out of date, and one can be asked for. */
export function needsDownload({ copy, wanted, heldFor, obstacle, unwantedSince }: KeptVideo): boolean {
  return !heldFor && !obstacle && !unwantedSince && !(copy && isSameWish(copy.askedFor, wanted));
}

import { canonicalLanguage, languageName } from "@reelpass/shared/language";
import {
  inheritAttributes,
  type ListedPart,
  type Representation,
  stringToMpdXml,
  toPlaylists,
} from "mpd-parser";
import type { Playlist } from "../sources/playlist.ts";
import { bestFirst, type Manifest, type Part, type Rendition } from "./manifest.ts";

/** DVB marks a description for the blind by this scheme, with the value 1, and may call its role "main". */
const AUDIO_PURPOSE = "urn:tva:metadata:cs:AudioPurposeCS:2007";
/** A few bytes can claim any number of segments, which the parser would then list. A day has fewer than this. */
const MAX_SEGMENTS = 200_000;
/** Each set is parsed together with all that surrounds it. */
const MAX_SETS = 200;

const within = (element: Element, name: string) => Array.from(element.getElementsByTagName(name));

/** Detects a trick-mode set, which has one frame every few seconds, for fast-forwarding. */
function isTrickMode(set: Element): boolean {
  return [...within(set, "EssentialProperty"), ...within(set, "SupplementalProperty")].some((property) =>
    property.getAttribute("schemeIdUri")?.includes("trickmode"),
  );
}

function rolesOf(set: Element): string[] {
  return [...within(set, "Role"), ...within(set, "Accessibility")].map((role) =>
    role.getAttribute("schemeIdUri") === AUDIO_PURPOSE && role.getAttribute("value") === "1"
      ? "description"
      : (role.getAttribute("value") ?? ""),
  );
}

/** Ranks an adaptation set by its roles. A set with no role counts as a main one. */
function rankOf(roles: string[]): number {
  if (roles.some((role) => ["description", "commentary", "supplementary", "sign"].includes(role))) {
    return 0;
  }
  return roles.includes("main") ? 3 : 1 + Number(roles.length === 0);
}

function partOf({ resolvedUri, byterange }: ListedPart): Part {
  return {
    url: resolvedUri,
    range: byterange && { offset: Number(byterange.offset), length: Number(byterange.length) },
  };
}

/** Returns an upper bound on how many segments a template or a timeline stands for. */
function countSegments({ attributes, segmentInfo }: Representation): number {
  const { duration, timescale = 1, endNumber = 0 } = segmentInfo.template ?? segmentInfo.list ?? {};
  const ticks = Math.max(attributes.periodDuration ?? 0, attributes.sourceDuration || 0) * timescale;
  // A negative `r` repeats a segment until the next one, or the end.
  const counts = (segmentInfo.segmentTimeline ?? []).map(({ t = 0, d, r = 0 }, index, all) =>
    r < 0 ? Math.abs(((all[index + 1]?.t ?? t + ticks) - t) / d) : r + 1,
  );
  const listed = counts.reduce((sum, count) => sum + count, 0);
  return Math.max(listed, duration ? ticks / duration : 0, Number(endNumber));
}

function renditionOf(representation: Representation): Rendition {
  if (countSegments(representation) > MAX_SEGMENTS) {
    throw new Error("The manifest claims too many segments.");
  }
  const { baseUrl, periodDuration, sourceDuration } = representation.attributes;
  const listed = representation.segmentInfo.base ? undefined : toPlaylists([representation])[0]?.segments;
  const segments = listed?.map(({ map, duration, ...part }) => ({
    ...partOf(part),
    duration,
    timeline: 0,
    header: map?.resolvedUri && (map.byterange || map.resolvedUri !== baseUrl) ? partOf(map) : undefined,
  }));
  return {
    segments: segments ?? [
      { url: baseUrl, duration: periodDuration ?? sourceDuration, timeline: 0, isWholeFile: true },
    ],
  };
}

/** Parses the adaptation sets one at a time, since the parser would flatten them and keep one role of each. */
function readSets({ url, text }: Playlist) {
  const mpd = stringToMpdXml(text);
  const [period] = within(mpd, "Period");
  const found = within(mpd, "AdaptationSet");
  if (found.length > MAX_SETS) {
    throw new Error("The manifest has too many adaptation sets.");
  }
  const sets = found.map((set) => set.parentNode?.removeChild(set) ?? set);
  return sets
    .filter((set) => !isTrickMode(set))
    .map((set) => {
      period?.appendChild(set);
      const representations = inheritAttributes(mpd, { manifestUri: url }).representationInfo.toSorted(
        (first, second) => (second.attributes.bandwidth ?? 0) - (first.attributes.bandwidth ?? 0),
      );
      period?.removeChild(set);
      const { mimeType = "", contentType, lang = "", label } = representations[0]?.attributes ?? {};
      return {
        representations,
        mimeType,
        type: contentType ?? mimeType.split("/")[0],
        lang,
        label,
        roles: rolesOf(set),
      };
    });
}

export function readDash(playlist: Playlist): Manifest {
  const sets = readSets(playlist);
  const pictureSets = sets.filter(({ type }) => type === "video");
  const bestRank = Math.min(2, Math.max(...pictureSets.map(({ roles }) => rankOf(roles))));
  const pictures = pictureSets
    .filter(({ roles }) => rankOf(roles) >= bestRank)
    .flatMap(({ representations }) => representations)
    .map((representation) => ({
      rendition: renditionOf(representation),
      height: representation.attributes.height ?? 0,
      bandwidth: representation.attributes.bandwidth ?? 0,
    }));
  const sounds = sets
    .filter(({ type }) => type === "audio")
    .map(({ representations, lang, label, roles }, index) => {
      const language = canonicalLanguage(lang);
      const name = label ?? (language && language !== "und" ? languageName(language) : `Track ${index + 1}`);
      const role = roles.find((each) => /^[a-z]/.test(each) && each !== "main");
      return {
        id: String(index),
        label: role && !label ? `${name} (${role})` : name,
        rank: rankOf(roles),
        qualities: representations.map((representation) => ({ rendition: renditionOf(representation) })),
      };
    });
  const subtitles = sets.flatMap(({ mimeType, lang, representations: [first] }) =>
    first && mimeType === "text/vtt" ? [{ language: lang, rendition: renditionOf(first) }] : [],
  );
  return { pictures: bestFirst(pictures), sounds, subtitles };
}

import { type Kind, traitsOf } from "@reelpass/shared/kinds";

/** Keeps the versions that can be compared with one of this kind: those of the same kind, if it has a picture. */
export function comparableWith<Version extends { videoId: string; kind?: Kind }>(
  kind: Kind | undefined,
  versions: Version[],
) {
  const traits = traitsOf(kind);
  return versions.filter((each) => traits.hasPicture && traitsOf(each.kind) === traits);
}

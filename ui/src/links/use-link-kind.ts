import type { Link } from "@reelpass/client/store/database.ts";
import { useVideoWithVersions } from "../workspace/use-videos.ts";

/** The kind that all of a link's versions have. Undefined if they differ, and for a collection. */
export function useLinkKind({ teamId, value }: Link) {
  const { versions = [] } = useVideoWithVersions(teamId, value.videoId) ?? {};
  const kinds = new Set(versions.map(({ facts }) => facts.media?.mediaKind));
  return kinds.size === 1 ? [...kinds][0] : undefined;
}

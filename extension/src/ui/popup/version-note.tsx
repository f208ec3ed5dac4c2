import type { Link, Video } from "@reelpass/client/store/database.ts";
import { readNextLink } from "@reelpass/client/store/stacks.ts";
import { quoted } from "@reelpass/shared/format";
import { stackIdOf } from "@reelpass/shared/stacks";
import { LinkEffects, NEW_VERSION_ID } from "@reelpass/ui/links/link-effects.tsx";
import { nameOfLink } from "@reelpass/ui/links/link-state.ts";
import { useLiveQuery } from "dexie-react-hooks";
import { guardsOf } from "./existing-links.ts";

function describeLink({ following, guarded }: { following?: Link; guarded?: Link }): string {
  if (following) {
    return `It copies ${quoted(nameOfLink(following))}, ${guardsOf(following) ? `with its ${guardsOf(following)}` : "which has no password"}.`;
  }
  const protection = guarded
    ? `with the same ${guardsOf(guarded)} as ${quoted(nameOfLink(guarded))}`
    : "with no password";
  return `It copies a new link, ${protection}. Until the upload ends, that plays the version before.`;
}

/** Says who will see a new version of this video, and how the link that is copied is protected. */
export function VersionNote({ video }: { video: Video }) {
  const next = useLiveQuery(() => readNextLink(video), [video]);
  return (
    <>
      {next && <p className="muted small">{describeLink(next)}</p>}
      <LinkEffects
        teamId={video.teamId}
        change={{ type: "addVersion", stackId: stackIdOf(video), videoId: NEW_VERSION_ID }}
      />
    </>
  );
}

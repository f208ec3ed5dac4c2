import type { Video } from "@reelpass/client/store/database.ts";
import { readNextLink } from "@reelpass/client/store/stacks.ts";
import { stackIdOf } from "@reelpass/shared/stacks";
import { LinkEffects, NEW_VERSION_ID } from "@reelpass/ui/links/link-effects.tsx";
import { nameOfLink } from "@reelpass/ui/links/link-state.ts";
import { useLiveQuery } from "dexie-react-hooks";

/** Says who will see a new version of this video, and how the link that is copied will be protected. */
export function VersionNote({ video }: { video: Video }) {
  const next = useLiveQuery(() => readNextLink(video), [video]);
  const { password, audience } = next?.guarded?.value ?? {};
  return (
    <>
      <LinkEffects
        teamId={video.teamId}
        change={{ type: "addVersion", stackId: stackIdOf(video), videoId: NEW_VERSION_ID }}
      />
      {next && !next.following && (
        <p className="muted small">
          {next.guarded ? (
            <>
              You get a new link, with the same{" "}
              {[password && "password", audience && "named people"].filter(Boolean).join(" and ")} as{" "}
              <bdi>{nameOfLink(next.guarded)}</bdi>.
            </>
          ) : (
            "You get a new link, which anyone who has it can open."
          )}
        </p>
      )}
    </>
  );
}

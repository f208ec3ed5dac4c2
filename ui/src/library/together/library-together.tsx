import { isListed } from "@reelpass/client/store/database.ts";
import { readLinksById } from "@reelpass/client/store/share-links.ts";
import { routeHash } from "@reelpass/shared/library-route";
import { useLiveQuery } from "dexie-react-hooks";
import { type ReactNode, useContext, useEffect, useEffectEvent } from "react";
import { TogetherProvider } from "../../together/together-provider.tsx";
import { useSessionValue, useTogether } from "../../together/use-together.ts";
import { Workspace } from "../../workspace/workspace.ts";
import { SessionLink } from "./session-link.ts";

/** Keeps a member's session from page to page. `videoId` is the video that is open, if one is. */
export function LibraryTogether({ videoId, children }: { videoId: string | undefined; children: ReactNode }) {
  const teamId = useContext(Workspace)?.team.id;
  const together = useTogether();
  const linkId = useSessionValue(together, (view) => view.linkId);
  const row = useLiveQuery(
    async () => (teamId && linkId ? (await readLinksById(teamId, [linkId]))[0] : undefined),
    [teamId, linkId],
  );
  const link = isListed(row) && row.id === linkId ? row : undefined;
  // A session belongs to one team.
  const leave = useEffectEvent(() => together.membership.stage !== "out" && together.close());
  useEffect(() => void leave(), [teamId]);
  return (
    <TogetherProvider
      together={together}
      here={videoId}
      goTo={(id) => location.assign(routeHash({ page: "video", id }))}
      readsComments={link !== undefined && link.value.comments !== "off"}
    >
      <SessionLink value={link}>{children}</SessionLink>
    </TogetherProvider>
  );
}

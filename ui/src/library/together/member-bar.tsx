import { isListed, type Link } from "@reelpass/client/store/database.ts";
import { readLinksById } from "@reelpass/client/store/share-links.ts";
import { quoted } from "@reelpass/shared/format";
import type { SessionSummary } from "@reelpass/shared/together/messages";
import { useLiveQuery } from "dexie-react-hooks";
import { useContext } from "react";
import { MenuItem } from "../../kit/menu.tsx";
import { showToast } from "../../kit/toast.tsx";
import { nameOfLink } from "../../links/link-state.ts";
import { writeClipboard } from "../../links/write-clipboard.ts";
import type { SessionPage } from "../../together/session/use-page-in-session.ts";
import { TogetherBar } from "../../together/together-bar.tsx";
import { TogetherContext, useSessionValue } from "../../together/use-together.ts";
import { useWorkspace } from "../../workspace/workspace.ts";
import { CollectionSteps } from "./collection-steps.tsx";
import { addressFor } from "./session-address.ts";
import { SessionLink } from "./session-link.ts";
import { useEnter } from "./use-enter.ts";
import "./together-library.css";

/** `link` is absent until this device has read it. */
function describeInvited(linkId: string | null | undefined, link: Link | undefined): string {
  return linkId ? `With the guests of ${link ? quoted(nameOfLink(link)) : "a link"}` : "Team only";
}

/** The bar of watching together on a video's page. `sessions` are those that are about this video. */
export function MemberBar({ sessions, ...page }: SessionPage & { sessions: SessionSummary[] }) {
  const { session, team } = useWorkspace();
  const link = useContext(SessionLink);
  const linkId = useSessionValue(useContext(TogetherContext), (view) => view.linkId);
  const enter = useEnter();
  const videoId = page.player?.videoId;
  const linkIds = sessions.flatMap((each) => each.linkId ?? []);
  const links = useLiveQuery(() => readLinksById(team.id, linkIds), [team.id, linkIds.join()]);

  async function copyAddress(address: string): Promise<void> {
    showToast({
      message: (await writeClipboard(address)) ? "Address copied" : `Copy this address: ${address}`,
    });
  }

  return (
    <TogetherBar
      {...page}
      offers={sessions.map((each) => ({
        ...each,
        note: describeInvited(
          each.linkId,
          links?.filter(isListed).find(({ id }) => id === each.linkId),
        ),
        join: () => enter({ type: "join", sessionId: each.sessionId }),
      }))}
      note={describeInvited(linkId, link)}
      controls={videoId && link?.value.showsCollection && <CollectionSteps link={link} videoId={videoId} />}
      menuItems={
        videoId && (
          <MenuItem icon="link" onSelect={() => copyAddress(addressFor(session, link, videoId))}>
            Copy the address
          </MenuItem>
        )
      }
    />
  );
}

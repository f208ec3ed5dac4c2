import { serverSupports } from "@reelpass/client/store/session.ts";
import type { ReactNode } from "react";
import { EmptyState } from "../kit/empty-state.tsx";
import { useTeamLibrary } from "../library/team-library.tsx";
import { useWorkspace } from "../workspace/workspace.ts";
import { CardsPage } from "./cards-page.tsx";
import { DropPrompt } from "./drop-prompt.tsx";

/** What the web library and the extension each add to the Videos page. */
export interface ShellParts {
  /** Notices, above the videos. */
  aboveList: ReactNode;
  /** Another way to share a first video, under the drop zone. */
  firstRunOffer: ReactNode;
}

export function VideosPage({ aboveList, firstRunOffer }: ShellParts) {
  const { canEdit, session } = useWorkspace();
  const empty = canEdit ? (
    <>
      <DropPrompt title="Drop a video to get a link">
        The link works at once, even while the video uploads.
        {serverSupports(session, "kinds") && " Images, sound and PDFs work too."}
      </DropPrompt>
      {firstRunOffer}
    </>
  ) : (
    <EmptyState icon="film" title="No videos yet" hint="They appear here as your team shares them." />
  );
  return <CardsPage title="Videos" cards={useTeamLibrary()?.cards} aboveList={aboveList} empty={empty} />;
}

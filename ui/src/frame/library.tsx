import { platform } from "@reelpass/client/platform.ts";
import { isListed } from "@reelpass/client/store/database.ts";
import { type LibraryRoute, routeHash } from "@reelpass/shared/library-route";
import { joinUrl } from "@reelpass/shared/paths";
import type { ReactNode } from "react";
import { EntryScreen } from "../account/entry-screen.tsx";
import { InviteOffer } from "../account/invite-offer.tsx";
import { ResetForm } from "../account/password-reset.tsx";
import { Welcome } from "../account/welcome.tsx";
import { ErrorBoundary } from "../error-boundary.tsx";
import { ProjectPage } from "../grid/project-page.tsx";
import { type ShellParts, VideosPage } from "../grid/videos-page.tsx";
import { ActivityPage } from "../library/activity-page.tsx";
import { CollectionPage } from "../library/collection-page.tsx";
import { LibraryActionsProvider } from "../library/library-actions.tsx";
import { LinksPage } from "../library/links-page.tsx";
import { TeamLibraryProvider } from "../library/team-library.tsx";
import { LibraryTogether } from "../library/together/library-together.tsx";
import { TrashPage } from "../library/trash-page.tsx";
import { VideoPage } from "../library/video-page.tsx";
import { KeepingProvider } from "../offline/keeping.tsx";
import { OfflinePage } from "../offline/offline-page.tsx";
import { ReceivedPage } from "../received/received-page.tsx";
import { SettingsFrame } from "../settings/settings-frame.tsx";
import { SETTINGS_PAGES, type SettingsPageName } from "../settings/settings-pages.ts";
import { TogetherBar } from "../together/together-bar.tsx";
import { MemberAttachments } from "../workspace/member-attachments.tsx";
import { Notices } from "../workspace/sync-status.tsx";
import { useVideoInAnyTeam } from "../workspace/use-videos.ts";
import { useDevice, Workspace } from "../workspace/workspace.ts";
import { Frame } from "./frame.tsx";
import { useRoute } from "./nav-link.tsx";
import { ProjectsPage } from "./navigation.tsx";

function TeamPage({ route, ...shell }: ShellParts & { route: LibraryRoute }) {
  switch (route.page) {
    case "video":
      return <VideoPage videoId={route.id} commentId={route.commentId} at={route.at} />;
    case "project":
      return <ProjectPage projectId={route.id} />;
    case "collection":
      return <CollectionPage collectionId={route.id} />;
    case "projects":
      return <ProjectsPage />;
    case "activity":
      return <ActivityPage />;
    case "links":
      return <LinksPage />;
    case "received":
      return <ReceivedPage />;
    case "offline":
      return <OfflinePage />;
    case "trash":
      return <TrashPage />;
    default:
      return <VideosPage {...shell} />;
  }
}

const isSettingsPage = (page: string): page is SettingsPageName => page in SETTINGS_PAGES;

interface LibraryProps extends ShellParts {
  iconUrl: string;
  presetServerUrl?: string;
  /** Shown on every screen, before signing in too. */
  notice?: ReactNode;
}

export function Library({ iconUrl, presetServerUrl, notice, ...shell }: LibraryProps) {
  const device = useDevice();
  const route = useRoute();
  const video = useVideoInAnyTeam(route.page === "video" ? route.id : "");
  if (!device) {
    return null;
  }
  const { session, team } = device;
  const { serverUrl } = platform();
  const inviteUrl = route.page === "join" ? joinUrl(serverUrl ?? "", route.id) : undefined;
  const resetForm = route.page === "reset" && serverUrl && (
    <ResetForm serverUrl={serverUrl} token={route.id} />
  );
  if (resetForm || !session?.deviceToken) {
    return (
      <EntryScreen iconUrl={iconUrl}>
        {notice}
        {resetForm || <Welcome session={session} pageUrl={inviteUrl} presetServerUrl={presetServerUrl} />}
      </EntryScreen>
    );
  }
  // A video that is gone is explained inside the frame, where there is somewhere else to go.
  const isBare = team !== undefined && route.page === "video" && (video === null || isListed(video));
  const isTeamPage = team && !isSettingsPage(route.page);
  // The settings are one page for all teams, so creating or joining a team leaves its message on show.
  const pageKey = isTeamPage ? [team.id, route.page, "id" in route && route.id].join() : "settings";
  const frame = (
    <Frame
      device={{ ...device, session }}
      iconUrl={iconUrl}
      isBare={isBare}
      pageKey={pageKey}
      notices={
        <>
          {notice}
          <Notices {...device} />
          {!isBare && <TogetherBar />}
          {inviteUrl && <InviteOffer link={inviteUrl} />}
        </>
      }
    >
      <ErrorBoundary resetKey={routeHash(route)}>
        {isTeamPage ? (
          <TeamPage route={route} {...shell} />
        ) : (
          <SettingsFrame page={isSettingsPage(route.page) ? route.page : "account"} />
        )}
      </ErrorBoundary>
    </Frame>
  );
  return (
    <Workspace value={team && { session, team }}>
      <TeamLibraryProvider isWanted={!isBare}>
        <LibraryActionsProvider>
          <KeepingProvider>
            <MemberAttachments isOnline={team?.connection === "online"}>
              <LibraryTogether videoId={route.page === "video" ? route.id : undefined}>
                {frame}
              </LibraryTogether>
            </MemberAttachments>
          </KeepingProvider>
        </LibraryActionsProvider>
      </TeamLibraryProvider>
    </Workspace>
  );
}

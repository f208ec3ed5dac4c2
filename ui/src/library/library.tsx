import { platform } from "@reelpass/client/platform.ts";
import type { Session, Team } from "@reelpass/client/store/database.ts";
import { serverSupports } from "@reelpass/client/store/session.ts";
import { type LibraryRoute, parseRoute, routeHash } from "@reelpass/shared/library-route";
import { joinUrl } from "@reelpass/shared/paths";
import { isAtLeast } from "@reelpass/shared/roles";
import { type ReactNode, useSyncExternalStore } from "react";
import { AccountPage } from "../account/account-page.tsx";
import { InviteOffer } from "../account/invite-offer.tsx";
import { MembersPage } from "../account/members-page.tsx";
import { ResetForm } from "../account/password-reset.tsx";
import { Welcome } from "../account/welcome.tsx";
import { ErrorBoundary } from "../error-boundary.tsx";
import { Toasts } from "../kit/toast.tsx";
import { ServerPage } from "../settings/server-page.tsx";
import { SettingsPage } from "../settings/settings-page.tsx";
import { Notices, SyncStatus, TeamSwitcher } from "../workspace/sync-status.tsx";
import { useUnreadCount } from "../workspace/use-unread.ts";
import { useDevice, Workspace } from "../workspace/workspace.ts";
import { ActivityPage } from "./activity-page.tsx";
import { CollectionPage } from "./collection-page.tsx";
import { LinksPage, type LinksPageProps } from "./links-page.tsx";
import { TrashPage } from "./trash-page.tsx";
import { VideoPage } from "./video-page.tsx";
import "./library.css";

const TABS = {
  links: "Links",
  activity: "Activity",
  members: "Members",
  settings: "Settings",
  account: "Account",
};

type Tab = keyof typeof TABS;

function tabsFor(session: Session, team: Team | undefined): Tab[] {
  const hasSettings = team && isAtLeast(team.role, "admin") && serverSupports(session, "brand");
  return (Object.keys(TABS) as Tab[]).filter(
    (tab) => tab === "account" || (tab === "settings" ? hasSettings : team),
  );
}

function UnreadCount({ teamId }: { teamId: string }) {
  const count = useUnreadCount(teamId);
  return count > 0 && <span className="tag accent">{count}</span>;
}

function subscribeToHash(listener: () => void) {
  addEventListener("hashchange", listener);
  return () => removeEventListener("hashchange", listener);
}

function LinksTab({ route, ...listProps }: LinksPageProps & { route: LibraryRoute }) {
  switch (route.page) {
    case "video":
      return <VideoPage key={route.id} videoId={route.id} commentId={route.commentId} />;
    case "collection":
      return <CollectionPage key={route.id} collectionId={route.id} />;
    case "trash":
      return <TrashPage />;
    default:
      return <LinksPage {...listProps} />;
  }
}

interface LibraryProps extends LinksPageProps {
  iconUrl: string;
  presetServerUrl?: string;
  /** Shown on every screen, before signing in too. */
  notice?: ReactNode;
}

export function Library({ iconUrl, presetServerUrl, notice, ...listProps }: LibraryProps) {
  const device = useDevice();
  const hash = useSyncExternalStore(subscribeToHash, () => location.hash);
  const route = parseRoute(hash);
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
      <main className="page narrowest stack">
        {notice}
        {resetForm || <Welcome session={session} pageUrl={inviteUrl} presetServerUrl={presetServerUrl} />}
      </main>
    );
  }
  const tabs = tabsFor(session, team);
  const tab =
    route.page === "server" && session.isOperator
      ? "server"
      : (tabs.find((name) => name === route.page) ?? tabs[0]);
  return (
    <div className="library">
      <header className="row wrap">
        <img src={iconUrl} alt="Reelpass" width={24} height={24} />
        <TeamSwitcher {...device} />
        <nav className="row grow">
          {tabs.map((name) => (
            <a key={name} href={routeHash({ page: name })} aria-current={name === tab ? "page" : undefined}>
              {TABS[name]} {name === "activity" && team && <UnreadCount teamId={team.id} />}
            </a>
          ))}
        </nav>
        <SyncStatus />
      </header>
      {notice}
      <Notices {...device} />
      {inviteUrl && <InviteOffer link={inviteUrl} />}
      <ErrorBoundary resetKey={`${team?.id}${hash}`}>
        {tab === "account" && <AccountPage session={session} />}
        {tab === "server" && <ServerPage session={session} />}
        {team && (
          <Workspace key={team.id} value={{ session, team }}>
            {tab === "links" && <LinksTab route={route} {...listProps} />}
            {tab === "activity" && <ActivityPage />}
            {tab === "members" && <MembersPage />}
            {tab === "settings" && <SettingsPage />}
            <Toasts />
          </Workspace>
        )}
      </ErrorBoundary>
    </div>
  );
}

import { platform } from "@reelpass/client/platform.ts";
import type { Session, Team } from "@reelpass/client/store/database.ts";
import { db } from "@reelpass/client/store/database.ts";
import { serverSupports } from "@reelpass/client/store/session.ts";
import { joinUrl } from "@reelpass/shared/paths";
import { isAtLeast } from "@reelpass/shared/roles";
import { useLiveQuery } from "dexie-react-hooks";
import type { ReactNode } from "react";
import { useSyncExternalStore } from "react";
import { AccountPage } from "../account/account-page.tsx";
import { InviteOffer } from "../account/invite-offer.tsx";
import { MembersPage } from "../account/members-page.tsx";
import { ResetForm } from "../account/password-reset.tsx";
import { Welcome } from "../account/welcome.tsx";
import { ServerPage } from "../settings/server-page.tsx";
import { SettingsPage } from "../settings/settings-page.tsx";
import { Notices, SyncStatus, TeamSwitcher } from "../workspace/sync-status.tsx";
import { useDevice, Workspace } from "../workspace/workspace.ts";
import { ActivityPage } from "./activity-page.tsx";
import { CollectionPage } from "./collection-page.tsx";
import type { LinksPageProps } from "./links-page.tsx";
import { LinksPage } from "./links-page.tsx";
import { TrashPage } from "./trash-page.tsx";
import { UndoToast } from "./undo-toast.tsx";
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
  const count = useLiveQuery(() => db.unread.where({ teamId }).count(), [teamId], 0);
  return count > 0 && <span className="tag accent">{count}</span>;
}

function subscribeToHash(listener: () => void) {
  addEventListener("hashchange", listener);
  return () => removeEventListener("hashchange", listener);
}

interface LibraryProps extends LinksPageProps {
  iconUrl: string;
  presetServerUrl?: string;
  /** Shown on every screen, before signing in too. */
  notice?: ReactNode;
}

export function Library({ iconUrl, presetServerUrl, notice, ...listProps }: LibraryProps) {
  const device = useDevice();
  const [place, id = "", commentId] = useSyncExternalStore(subscribeToHash, () =>
    location.hash.slice(1),
  ).split("/");
  if (!device) {
    return null;
  }
  const { session, team } = device;
  const { serverUrl } = platform();
  const inviteUrl = place === "join" ? joinUrl(serverUrl ?? "", id) : undefined;
  const resetForm = place === "reset" && serverUrl && <ResetForm serverUrl={serverUrl} token={id} />;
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
    place === "server" && session.isOperator ? "server" : (tabs.find((name) => name === place) ?? tabs[0]);
  return (
    <div className="library">
      <header className="row wrap">
        <img src={iconUrl} alt="Reelpass" width={24} height={24} />
        <TeamSwitcher {...device} />
        <nav className="row grow">
          {tabs.map((name) => (
            <a key={name} href={`#${name}`} aria-current={name === tab ? "page" : undefined}>
              {TABS[name]} {name === "activity" && team && <UnreadCount teamId={team.id} />}
            </a>
          ))}
        </nav>
        <SyncStatus />
      </header>
      {notice}
      <Notices {...device} />
      {inviteUrl && <InviteOffer link={inviteUrl} />}
      {tab === "account" && <AccountPage session={session} />}
      {tab === "server" && <ServerPage session={session} />}
      {team && (
        <Workspace key={team.id} value={{ session, team }}>
          {tab === "activity" && <ActivityPage />}
          {tab === "links" && place === "trash" && <TrashPage />}
          {tab === "members" && <MembersPage />}
          {tab === "settings" && <SettingsPage />}
          {tab === "links" && place === "video" && <VideoPage key={id} videoId={id} commentId={commentId} />}
          {tab === "links" && place === "collection" && <CollectionPage key={id} collectionId={id} />}
          {tab === "links" && !["video", "collection", "trash"].includes(place ?? "") && (
            <LinksPage {...listProps} />
          )}
          <UndoToast />
        </Workspace>
      )}
    </div>
  );
}

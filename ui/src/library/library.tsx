import { platform } from "@reelpass/client/platform.ts";
import { joinUrl } from "@reelpass/shared/paths";
import type { ReactNode } from "react";
import { useSyncExternalStore } from "react";
import { AccountPage } from "../account/account-page.tsx";
import { InviteOffer } from "../account/invite-offer.tsx";
import { MembersPage } from "../account/members-page.tsx";
import { Welcome } from "../account/welcome.tsx";
import { Notices, SyncStatus, TeamSwitcher } from "../workspace/sync-status.tsx";
import { useDevice, Workspace } from "../workspace/workspace.ts";
import { CollectionPage } from "./collection-page.tsx";
import type { LinksPageProps } from "./links-page.tsx";
import { LinksPage } from "./links-page.tsx";
import { VideoPage } from "./video-page.tsx";
import "./library.css";

const TABS = { links: "Links", members: "Members", account: "Account" };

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
  const [place, id = ""] = useSyncExternalStore(subscribeToHash, () => location.hash.slice(1)).split("/");
  if (!device) {
    return null;
  }
  const { session, team } = device;
  const inviteUrl = place === "join" ? joinUrl(platform().serverUrl ?? "", id) : undefined;
  if (!session?.deviceToken) {
    return (
      <main className="page narrowest stack">
        {notice}
        <Welcome session={session} pageUrl={inviteUrl} presetServerUrl={presetServerUrl} />
      </main>
    );
  }
  const tab = !team || place === "account" ? "account" : place === "members" ? "members" : "links";
  return (
    <div className="library">
      <header className="row wrap">
        <img src={iconUrl} alt="Reelpass" width={24} height={24} />
        <TeamSwitcher {...device} />
        <nav className="row grow">
          {Object.entries(team ? TABS : { account: TABS.account }).map(([name, label]) => (
            <a key={name} href={`#${name}`} aria-current={name === tab ? "page" : undefined}>
              {label}
            </a>
          ))}
        </nav>
        <SyncStatus />
      </header>
      {notice}
      <Notices {...device} />
      {inviteUrl && <InviteOffer link={inviteUrl} />}
      {tab === "account" && <AccountPage session={session} />}
      {team && (
        <Workspace key={team.id} value={{ session, team }}>
          {tab === "members" && <MembersPage />}
          {tab === "links" && place === "video" && <VideoPage key={id} videoId={id} />}
          {tab === "links" && place === "collection" && <CollectionPage key={id} collectionId={id} />}
          {tab === "links" && place !== "video" && place !== "collection" && <LinksPage {...listProps} />}
        </Workspace>
      )}
    </div>
  );
}

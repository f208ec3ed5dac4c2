import { routeHash } from "@reelpass/shared/library-route";
import { useInboxCount } from "../inbox/use-inbox-count.ts";
import { useLibraryActions } from "../library/library-actions.tsx";
import { useKeeping } from "../offline/keeping.tsx";
import { FileButton } from "../videos/file-button.tsx";
import { PageHeader } from "../workspace/page-header.tsx";
import { SyncStatus } from "../workspace/sync-status.tsx";
import { useWorkspace } from "../workspace/workspace.ts";
import { AccountMenu, type SignedIn, TeamMenu } from "./account-menu.tsx";
import { NavCount, NavLink, useRoute } from "./nav-link.tsx";
import { Places, TrashLink } from "./places.tsx";

const VIDEOS = <NavLink to={{ page: "videos" }} icon="grid" label="Videos" />;
const LINKS = <NavLink to={{ page: "links" }} icon="link" label="Links" />;

function InboxLink() {
  return (
    <NavLink to={{ page: "activity" }} icon="inbox" label="Inbox">
      <NavCount count={useInboxCount(useWorkspace().team)} />
    </NavLink>
  );
}

/** Out of sight until a guest has sent something. */
function ReceivedLink() {
  const { received } = useWorkspace().team;
  const isCurrent = useRoute().page === "received";
  return (
    (received || isCurrent) && (
      <NavLink to={{ page: "received" }} icon="download" label="Received">
        <NavCount count={received?.count ?? 0} />
      </NavLink>
    )
  );
}

/** Out of sight until something is kept. */
function OfflineLink() {
  const { hasChoices } = useKeeping();
  const isCurrent = useRoute().page === "offline";
  return (hasChoices || isCurrent) && <NavLink to={{ page: "offline" }} icon="offline" label="Offline" />;
}

export function Sidebar({ iconUrl, ...device }: SignedIn & { iconUrl: string }) {
  return (
    <nav className="sidebar" aria-label="Library">
      <TeamMenu iconUrl={iconUrl} {...device} />
      <div className="sidebar-places">
        {device.team && (
          <>
            {VIDEOS}
            <InboxLink />
            <ReceivedLink />
            {LINKS}
            <OfflineLink />
            <Places />
          </>
        )}
      </div>
      {device.team && <TrashLink />}
      <div className="sidebar-account row">
        <AccountMenu {...device} />
        <SyncStatus />
      </div>
    </nav>
  );
}

export function BottomBar() {
  const { canEdit } = useWorkspace();
  const { upload } = useLibraryActions();
  const route = useRoute();
  function add(files: File[]): void {
    if (route.page !== "project" && route.page !== "videos") {
      location.hash = routeHash({ page: "videos" });
    }
    upload(files, route.page === "project" ? route.id : undefined);
  }
  return (
    <nav className="bottom-bar" aria-label="Library">
      {VIDEOS}
      <InboxLink />
      {canEdit && <FileButton className="nav-link" icon="upload" label="Upload" onFiles={add} />}
      <NavLink
        to={{ page: "projects" }}
        icon="folder"
        label="Projects"
        covers={["project", "collection", "received", "links", "offline", "trash"]}
      />
    </nav>
  );
}

/** What the sidebar holds and a phone's bar has no room for. */
export function ProjectsPage() {
  return (
    <div className="projects-page">
      <PageHeader title="Projects" />
      <Places hasHints />
      <div className="nav-section">
        <ReceivedLink />
        {LINKS}
        <OfflineLink />
        <TrashLink />
      </div>
    </div>
  );
}

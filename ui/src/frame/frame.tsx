import type { ReactNode } from "react";
import { Toasts } from "../kit/toast.tsx";
import { ActionResult } from "../library/library-actions.tsx";
import { HeaderEnd } from "../workspace/page-header.tsx";
import { SyncStatus } from "../workspace/sync-status.tsx";
import { useIsPhone } from "../workspace/use-is-phone.ts";
import { AccountMenu, type SignedIn } from "./account-menu.tsx";
import { BottomBar, Sidebar } from "./navigation.tsx";
import "./frame.css";

interface FrameProps {
  device: SignedIn;
  iconUrl: string;
  /** Gives the page the whole window, with no navigation. The page then has its own `main` and sync state. */
  isBare: boolean;
  /** Changes with the page, which then starts at its top. */
  pageKey: string;
  notices: ReactNode;
  children: ReactNode;
}

/** What surrounds every page once someone has signed in. */
export function Frame({ device, iconUrl, isBare, pageKey, notices, children }: FrameProps) {
  const isPhone = useIsPhone();
  const Page = isBare ? "div" : "main";
  return (
    <div className={isBare ? "library is-bare" : "library"}>
      {!isBare &&
        (isPhone ? <SyncStatus className="floating-sync" /> : <Sidebar iconUrl={iconUrl} {...device} />)}
      <div className="library-column">
        <section className="library-notices stack" aria-label="Notices">
          {notices}
        </section>
        <Page key={pageKey} className="library-main">
          <HeaderEnd value={isPhone && <AccountMenu isCompact {...device} />}>{children}</HeaderEnd>
        </Page>
        <ActionResult />
        {isPhone && !isBare && device.team && <BottomBar />}
      </div>
      <Toasts key={device.team?.id} />
    </div>
  );
}

import type { ReactNode } from "react";
import "./account.css";

/** The page around the forms for signing in, joining and resetting a password. */
export function EntryScreen({ iconUrl, children }: { iconUrl: string; children: ReactNode }) {
  return (
    <main className="entry-screen stack">
      <p className="entry-product row">
        <img src={iconUrl} alt="" width={28} height={28} />
        Reelpass
      </p>
      {children}
    </main>
  );
}

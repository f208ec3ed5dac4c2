// The popup's header and footer. The instant popup draws these too, without React, so they may use no hooks.

import type { Session } from "@reelpass/client/store/database.ts";
import { Icon } from "@reelpass/ui/kit/icon.tsx";
import { Button } from "@reelpass/ui/kit/plain-button.tsx";
import { FilePicker } from "@reelpass/ui/videos/file-picker.tsx";
import { TeamChoice, type TeamChoiceProps } from "@reelpass/ui/workspace/team-choice.tsx";
import type { ReactNode } from "react";
import { openLibrary } from "./open-library.ts";

/** Its children are the sync state. */
export function PopupHeader({
  unread,
  children,
  ...teams
}: TeamChoiceProps & { unread: number; children: ReactNode }) {
  return (
    <header className="row">
      <h1 className="for-readers">Reelpass</h1>
      <span className="popup-mark">
        <Icon name="play" />
      </span>
      <TeamChoice {...teams} />
      <span className="grow" />
      {children}
      <Button data-control="library" className="quiet" onClick={() => openLibrary()}>
        Library {unread > 0 && <span className="tag accent">{unread} new</span>}
      </Button>
    </header>
  );
}

interface FooterProps {
  session: Session;
  onFile(file: File): void;
  onRecord(): void;
}

export function PopupFooter({ session, onFile, onRecord }: FooterProps) {
  return (
    <div className="row popup-footer" data-control="file">
      {/* Firefox closes a popup when a file picker opens. */}
      {import.meta.env.FIREFOX ? (
        <Button icon="upload" onClick={() => openLibrary()}>
          Share a file from the library
        </Button>
      ) : (
        <FilePicker session={session} icon="upload" label="Share a file…" onFile={onFile} />
      )}
      <Button data-control="record" icon="record" onClick={onRecord}>
        Record…
      </Button>
    </div>
  );
}

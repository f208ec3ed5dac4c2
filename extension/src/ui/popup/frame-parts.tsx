// The popup's header and footer. The instant popup draws these too, without React, so they may use no hooks.

import type { Session } from "@reelpass/client/store/database.ts";
import { Select } from "@reelpass/ui/kit/field.tsx";
import { Icon } from "@reelpass/ui/kit/icon.tsx";
import { Button } from "@reelpass/ui/kit/plain-button.tsx";
import { FilePicker } from "@reelpass/ui/videos/file-picker.tsx";
import type { Device } from "@reelpass/ui/workspace/device-of.ts";
import type { ReactNode } from "react";
import { openLibrary } from "./open-library.ts";

interface HeaderProps {
  device: Device;
  unread: number;
  unreadTeamIds: Set<unknown> | undefined;
  onSwitchTeam(teamId: string): void;
  /** The sync state. */
  children: ReactNode;
}

export function PopupHeader({
  device: { teams, team },
  unread,
  unreadTeamIds,
  onSwitchTeam,
  children,
}: HeaderProps) {
  const options = teams.map(({ id, name }) => [id, unreadTeamIds?.has(id) ? `${name} (new)` : name] as const);
  return (
    <header className="row">
      <h1 className="for-readers">Reelpass</h1>
      <span className="popup-mark">
        <Icon name="play" />
      </span>
      {teams.length > 1 ? (
        <Select
          data-control="team"
          aria-label="Team"
          options={options}
          value={team?.id}
          onPick={onSwitchTeam}
        />
      ) : (
        <strong className="clip" dir="auto">
          {team?.name ?? "Reelpass"}
        </strong>
      )}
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

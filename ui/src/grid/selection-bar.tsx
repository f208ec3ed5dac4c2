import { serverSupports } from "@reelpass/client/store/session.ts";
import { Button, IconButton } from "../kit/button.tsx";
import { MenuItem, MenuSeparator, MoreMenu } from "../kit/menu.tsx";
import { DownloadItem } from "../library/download-item.tsx";
import { KeepSelectionItems } from "../offline/keep-offline-item.tsx";
import { useIsPhone } from "../workspace/use-is-phone.ts";
import { useWorkspace } from "../workspace/workspace.ts";
import type { CardTask } from "./card-dialogs.tsx";

interface BarProps {
  title: string;
  /** The newest version of each selected card. */
  videoIds: string[];
  onTask(type: CardTask["type"]): void;
  onSelectAll(): void;
  onClear(): void;
}

/** Takes the header's place while videos are selected, so that no card moves. */
export function SelectionBar({ title, videoIds, onTask, onSelectAll, onClear }: BarProps) {
  const { session } = useWorkspace();
  const count = videoIds.length;
  const isPhone = useIsPhone();
  const hasCollections = serverSupports(session, "collections");
  const filing = [
    ...(serverSupports(session, "projects") ? [["move", "folder", "Move to project…"] as const] : []),
    ...(hasCollections ? [["collect", "list", "Add to collection…"] as const] : []),
  ];
  return (
    <section className="page-header selection-tools row" aria-label="Selection">
      <h1 className="for-readers">{title}</h1>
      <IconButton icon="close" label="Clear the selection" onClick={onClear} />
      <strong className="grow clip" role="status">
        {count.toLocaleString("en")} selected
      </strong>
      {!isPhone &&
        filing.map(([type, icon, label]) => (
          <Button key={type} icon={icon} onClick={() => onTask(type)}>
            {label}
          </Button>
        ))}
      {(hasCollections || count === 1) && (
        <Button className="primary" icon="link" onClick={() => onTask("share")}>
          Share…
        </Button>
      )}
      <MoreMenu label="More for the selection">
        {isPhone &&
          filing.map(([type, icon, label]) => (
            <MenuItem key={type} icon={icon} onSelect={() => onTask(type)}>
              {label}
            </MenuItem>
          ))}
        <DownloadItem selection={{ videoIds }}>Download</DownloadItem>
        <KeepSelectionItems videoIds={videoIds} />
        <MenuItem icon="check" onSelect={onSelectAll}>
          Select all
        </MenuItem>
        <MenuSeparator />
        <MenuItem icon="trash" isDangerous onSelect={() => onTask("trash")}>
          {serverSupports(session, "trash") ? "Move to trash" : "Delete…"}
        </MenuItem>
      </MoreMenu>
    </section>
  );
}

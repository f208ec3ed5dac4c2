import { type DownloadSelection, prepareDownload } from "@reelpass/client/store/downloads.ts";
import { serverSupports } from "@reelpass/client/store/session.ts";
import { formatBytes, formatCount } from "@reelpass/shared/format";
import { MenuItem } from "../kit/menu.tsx";
import { showToast } from "../kit/toast.tsx";
import { saveAddress } from "../save-file.ts";
import { useWorkspace } from "../workspace/workspace.ts";
import { useLibraryActions } from "./library-actions.tsx";

/** A menu's item that downloads originals from the server. */
export function DownloadItem({ selection, children }: { selection: DownloadSelection; children: string }) {
  const { team, session } = useWorkspace();
  const { attempt } = useLibraryActions();
  async function download(): Promise<void> {
    const { url, count, size, unavailable } = await prepareDownload(team.id, selection);
    saveAddress(url);
    const rest = unavailable > 0 ? ` Left out ${unavailable} that the server has no file for.` : "";
    showToast({ message: `Downloading ${formatCount(count, "file")}, ${formatBytes(size)}.${rest}` });
  }
  return (
    serverSupports(session, "delivery") && (
      <MenuItem icon="download" onSelect={() => attempt(download, "Preparing the download…")}>
        {children}
      </MenuItem>
    )
  );
}

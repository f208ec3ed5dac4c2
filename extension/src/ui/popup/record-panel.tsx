import { Button, IconButton } from "@reelpass/ui/kit/button.tsx";
import { useAction } from "@reelpass/ui/kit/use-action.tsx";
import { formatInstant } from "@reelpass/ui/workspace/format-instant.ts";
import { useWorkspace } from "@reelpass/ui/workspace/workspace.ts";
import type { PageContents } from "../../capture/find-videos.ts";
import { openRecorder } from "../../recording/recorder-window.ts";
import { syncedPageUrl } from "../../sources/identity.ts";

export function RecordPanel({ page, onClose }: { page: PageContents; onClose(): void }) {
  const { team } = useWorkspace();
  const { run, error } = useAction();
  const canRecordTab = page.isReadable && !import.meta.env.FIREFOX;

  async function record(what: "tab" | "screen"): Promise<void> {
    const details =
      what === "tab"
        ? { tabId: page.tabId, title: page.title, pageUrl: syncedPageUrl(page.url) }
        : { tabId: undefined, title: `Screen recording, ${formatInstant(Date.now())}` };
    await openRecorder({ ...details, teamId: team.id });
    window.close();
  }

  if (page.videos.some(({ source }) => source === null)) {
    return (
      <p className="notice">This page has a video that is protected by DRM, so it cannot be recorded.</p>
    );
  }
  return (
    <div className="popup-card stack">
      <div className="row">
        {canRecordTab && (
          <Button className="primary grow" onClick={() => run(() => record("tab"))}>
            Record this tab
          </Button>
        )}
        <Button
          className={canRecordTab ? "grow" : "primary grow"}
          onClick={() => run(() => record("screen"))}
        >
          Record the screen
        </Button>
        <IconButton icon="close" label="Close" onClick={onClose} />
      </div>
      {error}
    </div>
  );
}

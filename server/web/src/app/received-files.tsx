import { scoped } from "@reelpass/client/platform.ts";
import { formatBytes } from "@reelpass/shared/format";
import { Button } from "@reelpass/ui/kit/button.tsx";
import { useAction } from "@reelpass/ui/kit/use-action.tsx";
import { CopyResult, useCopy } from "@reelpass/ui/links/copy-link.tsx";
import { quickShare } from "@reelpass/ui/links/quick-share.ts";
import { useWorkspace } from "@reelpass/ui/workspace/workspace.ts";
import { useEffect, useState } from "react";

async function readReceived(): Promise<{ key: Request; file: File }[]> {
  const cache = await globalThis.caches?.open(RECEIVED_CACHE);
  const keys = (await cache?.keys()) ?? [];
  return Promise.all(
    keys.map(async (key) => {
      const content = (await (await cache.match(key))?.blob()) ?? new Blob();
      return { key, file: new File([content], new URL(key.url).searchParams.get("name") ?? "") };
    }),
  );
}

const RECEIVED_CACHE = scoped("reelpass-received");

export function clearReceived(): void {
  void globalThis.caches?.delete(RECEIVED_CACHE);
}

/** Videos from the system's share sheet. Any site could post one the same way, so none is shared without a click. */
export function ReceivedFiles() {
  const { team, canEdit } = useWorkspace();
  const [received, setReceived] = useState<Awaited<ReturnType<typeof readReceived>>>([]);
  const { run, isBusy, error } = useAction();
  const { outcome, copy } = useCopy();
  useEffect(() => void readReceived().then(setReceived), []);

  async function dismiss(key: Request): Promise<void> {
    await (await caches.open(RECEIVED_CACHE)).delete(key);
    setReceived((before) => before.filter((each) => each.key !== key));
  }

  async function shareFile({ key, file }: (typeof received)[number]): Promise<void> {
    await copy(quickShare(team.id, file));
    await dismiss(key);
  }

  return (
    <>
      {received.map((each) => (
        <section key={each.key.url} className="card row wrap" aria-label="Received video">
          <p className="grow">
            <bdi>{each.file.name}</bdi> <span className="muted">{formatBytes(each.file.size)}</span>
          </p>
          {canEdit && (
            <Button className="primary" disabled={isBusy} onClick={() => run(() => shareFile(each))}>
              Share
            </Button>
          )}
          <Button onClick={() => run(() => dismiss(each.key))}>Discard</Button>
        </section>
      ))}
      {error}
      {outcome && <CopyResult outcome={outcome} />}
    </>
  );
}

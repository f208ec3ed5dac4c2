import type { SharedVideo } from "@reelpass/shared/api";
import type { Thread } from "@reelpass/shared/comments";
import { SECOND } from "@reelpass/shared/time";
import { onChangeInOtherTab } from "@reelpass/ui/remember.ts";
import { loadFiles } from "@reelpass/ui/review/attachments/stored-files.ts";
import type { ShownComment } from "@reelpass/ui/review/context/review-context.ts";
import { useEffect, useMemo, useState, useSyncExternalStore } from "react";
import { deliverWith } from "./deliver.ts";
import { type Outbox, openOutbox } from "./outbox/outbox.ts";
import { keyOf, prefixOf, startsThread } from "./outbox/outbox-entries.ts";
import { withWaiting } from "./outbox/with-waiting.ts";

const outboxes = new Map<string, Outbox>();

/** A link's outbox, which lasts as long as the page, through every screen and grant. */
export function outboxOf(token: string): Outbox {
  const known = outboxes.get(token);
  if (known) {
    return known;
  }
  const outbox = openOutbox(token);
  outboxes.set(token, outbox);
  addEventListener("online", outbox.wake);
  onChangeInOtherTab((key) => {
    if (key.startsWith(prefixOf(token))) {
      // That tab usually sends it at once. If it cannot, it may close before the line is back.
      setTimeout(() => {
        outbox.refresh();
        outbox.wake();
      }, SECOND);
    }
  });
  return outbox;
}

/** Sends what waits for as long as the page has a grant, whichever of the link's videos is on show. */
export function useOutboxSender(
  grant: { token: string; grantToken: string } | undefined,
  renew: () => Promise<void>,
) {
  const { token, grantToken } = grant ?? {};
  useEffect(
    () => (token && grantToken ? outboxOf(token).connect(deliverWith(grantToken, renew)) : undefined),
    [token, grantToken, renew],
  );
}

export function useOutboxEntries(token: string) {
  const { subscribe, read } = outboxOf(token);
  return useSyncExternalStore(subscribe, read);
}

/** A video's threads with the guest's waiting changes in them. */
export function useWithWaiting(
  token: string,
  { videoId, stackId }: SharedVideo,
  threads: Thread<ShownComment>[] | undefined,
) {
  const entries = useOutboxEntries(token);
  const waiting = useMemo(
    () =>
      entries.filter(
        (entry) =>
          !entry.refusal && (startsThread(entry) ? entry.videoId === videoId : entry.stackId === stackId),
      ),
    [entries, videoId, stackId],
  );
  const [files, setFiles] = useState<Map<string, File[]>>();
  useEffect(() => {
    const withFiles = waiting.filter(({ change }) => change.type === "post" && change.fileNames.length > 0);
    if (withFiles.length > 0) {
      const loading = withFiles.map(async ({ id }) => [id, await loadFiles(keyOf(token, id))] as const);
      void Promise.all(loading).then((loaded) => setFiles(new Map(loaded)));
    }
  }, [token, waiting]);
  return useMemo(
    () =>
      (threads ? waiting.length > 0 : waiting.some(startsThread))
        ? withWaiting(threads ?? [], waiting, (id) => files?.get(id))
        : threads,
    [threads, waiting, files],
  );
}

import { askServer } from "@reelpass/client/store/session.ts";
import type { ReceivedPage } from "@reelpass/shared/received";
import { HOUR, SECOND } from "@reelpass/shared/time";
import { useEffect, useRef, useState } from "react";
import { useLoaded } from "../workspace/use-server-value.tsx";
import { useWorkspace } from "../workspace/workspace.ts";

/** No fact reports an upload's progress. */
const PROGRESS_INTERVAL = 3 * SECOND;

async function readPages(teamId: string, count: number): Promise<ReceivedPage> {
  let { files, nextCursor } = await askServer("GET", `/teams/${teamId}/received`);
  for (let read = 1; read < count && nextCursor; read++) {
    const page: ReceivedPage = await askServer("GET", `/teams/${teamId}/received?cursor=${nextCursor}`);
    files = [...files, ...page.files];
    nextCursor = page.nextCursor;
  }
  return { files, nextCursor };
}

/** Loads the team's received files, and again whenever they change. */
export function useReceived() {
  const { team } = useWorkspace();
  const pageCount = useRef(1);
  const { value, placeholder, reload } = useLoaded(team.id, (teamId) => readPages(teamId, pageCount.current));
  const summary = JSON.stringify(team.received);
  const [loadedFor, setLoadedFor] = useState(summary);
  useEffect(() => {
    if (summary !== loadedFor) {
      setLoadedFor(summary);
      void reload();
    }
  }, [summary, loadedFor, reload]);
  useEffect(() => {
    // With nothing under way, only the download addresses need renewing.
    const isArriving = value?.files.some(({ status }) => status === "uploading");
    const timer = setTimeout(reload, isArriving ? PROGRESS_INTERVAL : HOUR);
    return () => clearTimeout(timer);
  }, [value, reload]);

  function showMore(): Promise<void> {
    pageCount.current += 1;
    return reload();
  }
  return { files: value?.files, placeholder, reload, showMore: value?.nextCursor ? showMore : undefined };
}

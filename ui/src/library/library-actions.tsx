import { write } from "@reelpass/client/store/outbox.ts";
import { moveToProject } from "@reelpass/client/store/projects.ts";
import { addVideo } from "@reelpass/client/store/videos.ts";
import { checkSize, toShareable } from "@reelpass/client/transfer/local-file.ts";
import { formatCount, quoted } from "@reelpass/shared/format";
import { newId } from "@reelpass/shared/ids";
import { createContext, type ReactNode, useContext, useEffect, useMemo, useState } from "react";
import { Alert } from "../kit/alert.tsx";
import { IconButton } from "../kit/button.tsx";
import { showToast } from "../kit/toast.tsx";
import { CopyResult } from "../links/copy-link.tsx";
import { quickShare } from "../links/quick-share.ts";
import { writeClipboard } from "../links/write-clipboard.ts";
import { Workspace } from "../workspace/workspace.ts";

type Outcome =
  | { type: "busy"; text: string }
  | { type: "link"; text: string; url: string; isCopied: boolean; note?: ReactNode }
  | { type: "failed"; text: string };

interface LibraryActions {
  /** Gives a link for one file. Several files, or any for a project, are uploaded and not shared. */
  upload(files: File[], projectId?: string): void;
  /** Copies a link and shows it. Call it straight from the click, with a promise if the link has yet to be made. */
  showLink(link: string | Promise<string>, text: string, note?: ReactNode): void;
  /** Runs an action that has no dialog of its own, and shows why it failed. A long one gives `busyText`. */
  attempt(work: () => Promise<unknown>, busyText?: string): void;
}

const nounOf = (files: File[]) =>
  files.some(({ type }) => /^(image|audio)\/|\/pdf$/.test(type)) ? "file" : "video";

/** Adds each file as a video with no link. One that is refused does not stop the rest. */
async function addFiles(teamId: string, files: File[], projectId: string | undefined): Promise<void> {
  await Promise.all(files.map(checkSize));
  const refusals: string[] = [];
  for (const file of files) {
    try {
      const [id, shareable] = [newId(), await toShareable(file)];
      await write(async () => {
        await addVideo(teamId, id, shareable);
        await (projectId && moveToProject(teamId, [id], projectId));
      });
    } catch (error) {
      refusals.push(`${quoted(file.name)} was not added. ${(error as Error).message}`);
    }
  }
  if (refusals.length < files.length) {
    showToast({
      message: `Added ${formatCount(files.length - refusals.length, nounOf(files))}. Nothing is shared yet.`,
    });
  }
  if (refusals.length > 0) {
    throw new Error(refusals.join(" "));
  }
}

function createActions(teamId: string, setOutcome: (outcome?: Outcome) => void): LibraryActions {
  function attempt(work: () => Promise<unknown>, busyText?: string): void {
    if (busyText) {
      setOutcome({ type: "busy", text: busyText });
    }
    work().then(
      () => busyText && setOutcome(),
      ({ message }: Error) =>
        setOutcome({ type: "failed", text: message.charAt(0).toUpperCase() + message.slice(1) }),
    );
  }
  function showLink(link: string | Promise<string>, text: string, note?: ReactNode): void {
    attempt(async () => {
      const [isCopied, url] = await Promise.all([writeClipboard(link), link]);
      setOutcome({ type: "link", text, url, isCopied, note });
    });
  }
  function upload(files: File[], projectId?: string): void {
    const [first] = files;
    if (first && files.length === 1 && !projectId) {
      showLink(quickShare(teamId, first), `The link to ${quoted(first.name)}`);
    } else if (first) {
      attempt(
        () => addFiles(teamId, files, projectId),
        `Adding ${formatCount(files.length, nounOf(files))}…`,
      );
    }
  }
  return { attempt, showLink, upload };
}

const Actions = createContext<LibraryActions | undefined>(undefined);
const Result = createContext<{ outcome?: Outcome; dismiss?(): void }>({});

export function useLibraryActions(): LibraryActions {
  const actions = useContext(Actions);
  if (!actions) {
    throw new Error("There is no current team");
  }
  return actions;
}

export function LibraryActionsProvider({ children }: { children: ReactNode }) {
  const teamId = useContext(Workspace)?.team.id;
  const [outcome, setOutcome] = useState<Outcome>();
  const actions = useMemo(() => (teamId ? createActions(teamId, setOutcome) : undefined), [teamId]);
  useEffect(() => {
    const dismiss = () => setOutcome(undefined);
    addEventListener("hashchange", dismiss);
    return () => {
      dismiss();
      removeEventListener("hashchange", dismiss);
    };
  }, [teamId]);
  return (
    <Actions value={actions}>
      <Result value={{ outcome, dismiss: () => setOutcome(undefined) }}>{children}</Result>
    </Actions>
  );
}

/** Shows the link that was just made, or why an action failed, until it is dismissed or the page changes. */
export function ActionResult() {
  const { outcome, dismiss } = useContext(Result);
  return (
    outcome && (
      <aside className="action-result row" aria-label="Result">
        <div className="grow stack tight">
          {outcome.type === "failed" ? (
            <Alert className="error">{outcome.text}</Alert>
          ) : (
            <p className="small muted">{outcome.text}</p>
          )}
          {outcome.type === "busy" && <progress aria-label={outcome.text} />}
          {outcome.type === "link" && <CopyResult outcome={outcome} />}
          {outcome.type === "link" && outcome.note}
        </div>
        <IconButton icon="close" label="Hide" onClick={dismiss} />
      </aside>
    )
  );
}

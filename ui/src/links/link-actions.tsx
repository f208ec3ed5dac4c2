import { platform } from "@reelpass/client/platform.ts";
import type { Link } from "@reelpass/client/store/database.ts";
import { policyOf } from "@reelpass/client/store/link-policy.ts";
import { askServer, publicUrlOf } from "@reelpass/client/store/session.ts";
import { quoted } from "@reelpass/shared/format";
import { findShortfalls } from "@reelpass/shared/link-rules";
import { shareUrl } from "@reelpass/shared/paths";
import { isExpired } from "@reelpass/shared/time";
import { useState } from "react";
import { Button } from "../kit/button.tsx";
import { MenuItem, MenuSeparator, MoreMenu } from "../kit/menu.tsx";
import { showToast } from "../kit/toast.tsx";
import { useAction } from "../kit/use-action.tsx";
import { waitingFor } from "../workspace/waiting-for.ts";
import { useServerNow, useWorkspace } from "../workspace/workspace.ts";
import { CopyLinkButton } from "./copy-link-button.tsx";
import { endLink, reopenLink } from "./end-and-reopen.ts";
import { isClosed, isHeld, isLocked, nameOfLink } from "./link-state.ts";
import { type LinkTask, LinkTaskDialog } from "./link-task-dialog.tsx";
import "./links.css";

interface LinkActionsProps {
  link: Link;
  /** Set where the screen's primary action already copies this link. */
  omitsCopy?: boolean;
  /** Set where the row stays in view once it has ended, with its Reopen button. Elsewhere a toast offers Undo. */
  staysInView?: boolean;
  /** For a list whose rows may unmount: it renders the `LinkTaskDialog` itself. */
  onTask?(task: LinkTask): void;
}

/** Copy link, or Reopen once it has ended, and the menu of the link's other actions. */
export function LinkActions({ link, omitsCopy, staysInView, onTask }: LinkActionsProps) {
  const { session, team, canEdit } = useWorkspace();
  const now = useServerNow();
  const [task, setTask] = useState<LinkTask>();
  const { run, error } = useAction();
  if (link.waiting.includes("removal")) {
    return null;
  }
  const { id: linkId, value } = link;
  const start = onTask ?? setTask;
  const isOver = isClosed(link) || isExpired(value, now);
  const canSend = !isOver && !isHeld(link);
  const { sendLink } = platform();

  async function end(): Promise<void> {
    await endLink(link);
    const awaited = waitingFor(team);
    // Undoing is a reopening, which the rules refuse for a link that is older than they are and falls short.
    const canUndo = findShortfalls(policyOf(team).rules, value, now).length === 0;
    if (!staysInView) {
      showToast({
        message: `Ended ${quoted(nameOfLink(link))}. Its comments are kept.`,
        details: [
          ...(awaited ? [`Until ${awaited}, nothing changes for recipients.`] : []),
          ...(canUndo ? [] : ["To reopen, it must meet the team's rules."]),
        ],
        undo: canUndo ? () => reopenLink(link, { expiresAt: value.expiresAt }) : undefined,
      });
    }
  }

  return (
    <div className="link-controls">
      {canSend && !omitsCopy && <CopyLinkButton link={link} />}
      {isOver && canEdit && (
        <Button className="link-main-action" icon="undo" onClick={() => start("reopen")}>
          Reopen…
        </Button>
      )}
      <MoreMenu label={`Actions for ${nameOfLink(link)}`}>
        {sendLink && canSend && (
          <MenuItem icon="send" onSelect={() => sendLink(shareUrl(publicUrlOf(session), value.token))}>
            Send link…
          </MenuItem>
        )}
        {canEdit && (
          <MenuItem icon="edit" onSelect={() => start("edit")}>
            Edit link…
          </MenuItem>
        )}
        <MenuItem icon="eye" onSelect={() => start("history")}>
          History and views
        </MenuItem>
        {canEdit && isLocked(link, now) && (
          <MenuItem icon="lock" onSelect={() => run(() => askServer("POST", `/links/${linkId}/unlock`))}>
            Unlock
          </MenuItem>
        )}
        {canEdit && (
          <>
            <MenuItem icon={isOver ? "undo" : "clock"} onSelect={() => (isOver ? start("reopen") : run(end))}>
              {isOver ? "Reopen…" : "End now"}
            </MenuItem>
            <MenuSeparator />
            <MenuItem icon="trash" isDangerous onSelect={() => start("delete")}>
              Delete link…
            </MenuItem>
          </>
        )}
      </MoreMenu>
      {error}
      {task && <LinkTaskDialog task={task} link={link} onClose={() => setTask(undefined)} />}
    </div>
  );
}

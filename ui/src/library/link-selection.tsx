import { expireLinks, removeLinks } from "@reelpass/client/store/share-links.ts";
import { formatCount } from "@reelpass/shared/format";
import { useMemo, useRef, useState } from "react";
import { Button } from "../kit/button.tsx";
import { FormDialog } from "../kit/dialog.tsx";
import { MenuItem, MenuSeparator, MoreMenu } from "../kit/menu.tsx";
import { useWorkspace } from "../workspace/workspace.ts";
import type { ListedLink } from "./listed-links.ts";

const idsOf = (links: ListedLink[]) => links.map(({ link }) => link.id);

export function useLinkSelection(links: ListedLink[]) {
  const [ticked, setTicked] = useState<ReadonlySet<string>>(new Set());
  const lastId = useRef<string>(undefined);
  // A link that a search or filter hides is never acted on, even if it was ticked before.
  const selected = useMemo(
    () => (ticked.size > 0 ? idsOf(links).filter((id) => ticked.has(id)) : []),
    [links, ticked],
  );

  /** Toggles a link or, as a range, every link from the last one toggled to this one. */
  function toggle(linkId: string, isRange: boolean): void {
    const ids = isRange ? idsOf(links) : [];
    const [from, to] = [ids.indexOf(lastId.current ?? ""), ids.indexOf(linkId)];
    const next = new Set(ticked);
    for (const id of from < 0 ? [linkId] : ids.slice(Math.min(from, to), Math.max(from, to) + 1)) {
      next[ticked.has(linkId) ? "delete" : "add"](id);
    }
    lastId.current = linkId;
    setTicked(next);
  }

  return {
    ticked,
    selected,
    toggle,
    tickAll: (isOn: boolean) => setTicked(new Set(isOn ? idsOf(links) : [])),
  };
}

interface BarProps {
  count: number;
  selection: ReturnType<typeof useLinkSelection>;
}

/** Counts the links that are shown, and ends or deletes those that are selected. */
export function SelectionBar({ count, selection: { selected, tickAll } }: BarProps) {
  const { team, canEdit } = useWorkspace();
  const [asked, setAsked] = useState<{ action: "End" | "Delete"; ids: string[] }>();
  return (
    <div className={`links-bar row ${selected.length > 0 ? "has-selection" : ""}`}>
      {canEdit && count > 0 && (
        <label className="links-tick">
          <input
            type="checkbox"
            aria-label="Select all"
            checked={selected.length === count}
            ref={(box) =>
              void Object.assign(box ?? {}, { indeterminate: selected.length > 0 && selected.length < count })
            }
            onChange={({ target }) => tickAll(target.checked)}
          />
        </label>
      )}
      <p className="muted grow" role="status">
        {formatCount(count, "link")}
        {selected.length > 0 && `, ${selected.length.toLocaleString("en")} selected`}
      </p>
      {selected.length > 0 && (
        <>
          <Button onClick={() => setAsked({ action: "End", ids: selected })}>End selected…</Button>
          <MoreMenu label="Actions for the selected links">
            <MenuItem icon="close" onSelect={() => tickAll(false)}>
              Clear the selection
            </MenuItem>
            <MenuSeparator />
            <MenuItem icon="trash" isDangerous onSelect={() => setAsked({ action: "Delete", ids: selected })}>
              Delete selected…
            </MenuItem>
          </MoreMenu>
        </>
      )}
      {asked && (
        <FormDialog
          title={`${asked.action} ${formatCount(asked.ids.length, "link")}?`}
          action={asked.action}
          isDangerous={asked.action === "Delete"}
          onSubmit={() =>
            (asked.action === "End" ? expireLinks : removeLinks)(team.id, asked.ids).then(() =>
              tickAll(false),
            )
          }
          onClose={() => setAsked(undefined)}
        >
          <p>
            Anyone watching is stopped.{" "}
            {asked.action === "End"
              ? "Comments are kept, and you can reopen a link later."
              : "This cannot be undone."}
          </p>
        </FormDialog>
      )}
    </div>
  );
}

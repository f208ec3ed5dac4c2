import { serverSupports } from "@reelpass/client/store/session.ts";
import { formatCount } from "@reelpass/shared/format";
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "react";
import { useLibraryActions } from "../library/library-actions.tsx";
import { moveStacksToTrash, moveToTrash } from "../library/move-to-trash.ts";
import { dragTypeOf } from "../projects/project-target.tsx";
import { useWorkspace } from "../workspace/workspace.ts";
import type { Section } from "./arrange.ts";
import type { CardTask } from "./card-dialogs.tsx";
import { extend, NO_SELECTION, toggle } from "./selection.ts";
import type { CardEvents } from "./video-card.tsx";

const HAS_OWN_KEYS = "input:not([type=checkbox]), textarea, select, [role=menu], [role=dialog], .toasts";

/** Holds a page's selection and its open dialog. Only cards in `sections` count as selected. */
export function useCardTasks(sections: Section[]) {
  const { team, session, canEdit } = useWorkspace();
  const { attempt } = useLibraryActions();
  const [selection, setSelection] = useState(NO_SELECTION);
  const [task, setTask] = useState<CardTask>();
  const cards = useMemo(
    () => (canEdit ? sections.flatMap((section) => section.cards).filter(({ isEnding }) => !isEnding) : []),
    [sections, canEdit],
  );
  const order = useMemo(() => cards.map(({ id }) => id), [cards]);
  const selected = useMemo(() => new Set(order.filter((id) => selection.ids.has(id))), [order, selection]);
  const clear = () => setSelection(NO_SELECTION);
  const selectAll = () => setSelection({ ids: new Set(order) });

  function trash(ids: Set<string>): void {
    const [first, ...rest] = cards.filter(({ id }) => ids.has(id));
    if (first && rest.length === 0) {
      attempt(() => moveToTrash(first.video, first.versions));
    } else if (first) {
      const stacks = [first, ...rest].map(({ versions }) => versions);
      attempt(
        () => moveStacksToTrash(team.id, stacks),
        `Moving ${formatCount(stacks.length, "video")} to the trash…`,
      );
    }
    setSelection({ ids: new Set([...selected].filter((id) => !ids.has(id))) });
  }

  const handlers: CardEvents & { onKey(event: KeyboardEvent): void } = {
    onTask: (next) =>
      next.type === "trash" && serverSupports(session, "trash") ? trash(new Set(next.ids)) : setTask(next),
    onSelect: (id, isRange) => setSelection(isRange ? extend(selection, order, id) : toggle(selection, id)),
    onDrag(id, { dataTransfer }) {
      dataTransfer.setData(dragTypeOf(team.id), (selected.has(id) ? [...selected] : [id]).join(" "));
      dataTransfer.effectAllowed = "move";
    },
    onKey(event) {
      if (event.defaultPrevented || (event.target as Element).closest?.(HAS_OWN_KEYS)) {
        return;
      }
      if (event.key === "Escape") {
        clear();
      } else if (event.key === "a" && (event.ctrlKey || event.metaKey) && order.length > 0) {
        event.preventDefault();
        selectAll();
      }
    },
  };
  const latest = useRef(handlers);
  useLayoutEffect(() => {
    latest.current = handlers;
  });
  const [events] = useState<CardEvents>({
    onTask: (next) => latest.current.onTask(next),
    onSelect: (id, isRange) => latest.current.onSelect(id, isRange),
    onDrag: (id, event) => latest.current.onDrag(id, event),
  });
  useEffect(() => {
    const onKey = (event: KeyboardEvent) => latest.current.onKey(event);
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  }, []);

  return {
    ...{ selected, events, task, clear, selectAll },
    extendTo: (from: string, to: string) => setSelection(extend(selection, order, to, from)),
    endTask: () => setTask(undefined),
  };
}

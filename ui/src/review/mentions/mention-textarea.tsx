import { formatCount } from "@reelpass/shared/format";
import type { TeamMember } from "@reelpass/shared/team-members";
import { Popover } from "radix-ui";
import { type ComponentProps, type SyntheticEvent, useId, useState } from "react";
import { Avatar } from "../../kit/avatar.tsx";
import { useOverlayRoot } from "../../kit/use-overlay-root.ts";
import { suggestMentions } from "./find-mentions.ts";
import "./mentions.css";

const MOST_SUGGESTED = 6;

interface MentionTextareaProps extends Omit<ComponentProps<"textarea">, "onChange" | "onSelect" | "onBlur"> {
  value: string;
  onText(text: string): void;
  /** Absent for a guest. */
  members?: readonly TeamMember[];
  /** The writer, who is not offered. */
  userId?: string;
  /** Whether a client will read the text, which the list then points out. */
  isReadByClient?: boolean;
}

/**
 * A textarea that lists the team's members after an @. The focus stays in it, and `onKeyDown` gets only the keys
 * that neither the list nor an IME has used. For a guest it is a plain textarea.
 */
export function MentionTextarea(props: MentionTextareaProps) {
  const { members = [], userId, onText, onKeyDown, isReadByClient, ...textarea } = props;
  const listId = useId();
  const overlayRoot = useOverlayRoot();
  const [caret, setCaret] = useState<{ box: HTMLTextAreaElement; at: number }>();
  /** The position of the @ whose list was closed, by a pick or by Escape. */
  const [closedAt, setClosedAt] = useState<number>();
  const [activeId, setActiveId] = useState<string>();

  const others = members.filter((member) => member.userId !== userId);
  const found = caret && !textarea.readOnly ? suggestMentions(textarea.value, caret.at, others) : undefined;
  const offered = found && found.start !== closedAt ? found.matches.slice(0, MOST_SUGGESTED) : [];
  const unlisted = (found?.matches.length ?? 0) - MOST_SUGGESTED;
  const active = offered.find((member) => member.userId === activeId) ?? offered[0];

  function onChange({ currentTarget: box }: SyntheticEvent<HTMLTextAreaElement>): void {
    const isRetyped = box.value.length < textarea.value.length || box.selectionEnd <= (closedAt ?? 0) + 1;
    if (isRetyped) {
      setClosedAt(undefined);
    }
    setActiveId(undefined);
    setCaret({ box, at: box.selectionEnd });
    onText(box.value);
  }

  /** Only typing opens the list, so that the arrow keys can pass through a name. */
  function closeIfMoved({ currentTarget: box }: SyntheticEvent<HTMLTextAreaElement>): void {
    setCaret((typed) => (typed?.at === box.selectionEnd ? typed : undefined));
  }

  function pick({ name }: TeamMember): void {
    if (caret && found) {
      const { box, at } = caret;
      box.setRangeText(`@${name} `, found.start, box.value[at] === " " ? at + 1 : at, "end");
      setClosedAt(found.start);
      onText(box.value);
    }
  }

  function onKey(event: React.KeyboardEvent<HTMLTextAreaElement>): void {
    const { key, shiftKey, nativeEvent } = event;
    // Safari ends the composition before the Enter that confirms it, and marks that key only by its code.
    if (nativeEvent.isComposing || nativeEvent.keyCode === 229) {
      return;
    }
    if (!active || shiftKey || !["ArrowDown", "ArrowUp", "Enter", "Tab", "Escape"].includes(key)) {
      onKeyDown?.(event);
      return;
    }
    event.preventDefault();
    event.stopPropagation();
    if (key === "Escape") {
      setClosedAt(found?.start);
    } else if (key === "Enter" || key === "Tab") {
      pick(active);
    } else {
      const next = offered.indexOf(active) + (key === "ArrowDown" ? 1 : -1);
      setActiveId(offered.at(next % offered.length)?.userId);
    }
  }

  return (
    <Popover.Root open={Boolean(active)}>
      <Popover.Anchor asChild>
        {/* HTML allows a textarea no other role, so it is a text box with a combobox's attributes. */}
        <textarea
          {...textarea}
          aria-autocomplete={others.length > 0 ? "list" : undefined}
          aria-controls={active && listId}
          aria-activedescendant={active && `${listId}-${active.userId}`}
          onChange={onChange}
          onSelect={closeIfMoved}
          onBlur={() => setCaret(undefined)}
          onKeyDown={onKey}
        />
      </Popover.Anchor>
      {others.length > 0 && (
        <span className="for-readers" aria-live="polite">
          {active && `${formatCount(offered.length, "member")} to mention. Enter picks ${active.name}.`}
        </span>
      )}
      <Popover.Portal container={overlayRoot}>
        <Popover.Content
          className="menu mention-list"
          aria-label="Mention a member"
          side="top"
          align="start"
          sideOffset={10}
          collisionPadding={8}
          onOpenAutoFocus={(event) => event.preventDefault()}
          onCloseAutoFocus={(event) => event.preventDefault()}
          onMouseDown={(event) => event.preventDefault()}
          // React passes a portal's events on to the row that holds the box.
          onClick={(event) => event.stopPropagation()}
        >
          <div id={listId} role="listbox" aria-label="Members">
            {offered.map((member) => (
              // biome-ignore lint/a11y/useKeyWithClickEvents lint/a11y/useFocusableInteractive: the textarea has the focus and the keys
              <div
                key={member.userId}
                id={`${listId}-${member.userId}`}
                role="option"
                className="menu-item"
                aria-selected={member === active}
                ref={(option) => void (member === active && option?.scrollIntoView({ block: "nearest" }))}
                onMouseMove={() => setActiveId(member.userId)}
                onClick={() => pick(member)}
              >
                <Avatar name={member.name} />
                <bdi>{member.name}</bdi>
                {member.email && <span className="small muted clip">{member.email}</span>}
              </div>
            ))}
          </div>
          {unlisted > 0 && <p className="small muted menu-label">Keep typing to find {unlisted} more.</p>}
          {isReadByClient && (
            <p className="small muted menu-label">The client reads this too, name included.</p>
          )}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}

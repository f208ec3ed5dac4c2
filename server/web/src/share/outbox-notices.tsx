import type { SharedVideo } from "@reelpass/shared/api";
import { Button } from "@reelpass/ui/kit/button.tsx";
import { words } from "@reelpass/ui/messages/words.ts";
import { positionOf } from "@reelpass/ui/player/pager.ts";
import { loadFiles } from "@reelpass/ui/review/attachments/stored-files.ts";
import { type Draft, EMPTY_DRAFT } from "@reelpass/ui/review/composer/draft.ts";
import { addToDraft } from "@reelpass/ui/review/composer/stored-draft.ts";
import { UnsentWords } from "@reelpass/ui/review/composer/unsent-words.tsx";
import { pageWords } from "./messages/page-words.ts";
import { type Entry, keyOf, textOf } from "./outbox/outbox-entries.ts";
import { outboxOf, useOutboxEntries } from "./use-outbox.ts";

function draftOf(entry: Entry): Draft {
  const text = textOf(entry);
  if (entry.change.type !== "post" || entry.change.comment.parentId) {
    return { ...EMPTY_DRAFT, text };
  }
  const { timestampSeconds = 0, endSeconds = null, drawing, general, page } = entry.change.comment;
  return {
    text,
    at: general ? null : positionOf({ timestampSeconds, page }),
    end: endSeconds,
    drawing: drawing ?? [],
    isGeneral: general,
  };
}

interface OutboxNoticesProps {
  token: string;
  video: SharedVideo;
  /** The key of the comment box's draft. Absent where this version takes no comments. */
  draftKey: string | undefined;
  onDraftChanged(): void;
}

/** Says that comments are waiting, and gives back the first that the server has refused. */
export function OutboxNotices({ token, video, draftKey, onDraftChanged }: OutboxNoticesProps) {
  const entries = useOutboxEntries(token);
  const { discard, isStalled } = outboxOf(token);
  const ticks = entries.filter(({ change }) => change.type === "tick");
  const others = entries.filter(({ change }) => change.type !== "tick");
  const refusedTicks = ticks.filter(({ refusal }) => refusal);
  const refused = others.filter(({ refusal }) => refusal);
  const waiting = others.filter(({ refusal, change }) => !refusal && change.type !== "delete").length;
  const hasStalledTicks = isStalled() && ticks.length > refusedTicks.length;
  // Without a box to empty them into one by one, all must be in sight to be copied.
  const shown = draftKey ? refused.slice(0, 1) : refused;
  const { outbox } = pageWords;

  async function giveBack(entry: Entry, box: string): Promise<void> {
    await addToDraft(box, draftOf(entry), await loadFiles(keyOf(token, entry.id)));
    discard(entry.id);
    onDraftChanged();
  }

  return (
    <div className="outbox-notices">
      {(waiting > 0 || hasStalledTicks) && (
        <p className="notice small" role="status">
          {hasStalledTicks ? outbox.answersWaiting : outbox.waiting(waiting)}
        </p>
      )}
      {refusedTicks.length > 0 && (
        <div className="notice bad row" role="alert">
          <p className="grow">
            {outbox.answersNotSaved(refusedTicks.length)} {refusedTicks[0]?.refusal}
          </p>
          <Button onClick={() => refusedTicks.map(({ id }) => discard(id))}>{pageWords.dismiss}</Button>
        </div>
      )}
      {shown.map((entry) => (
        <UnsentWords
          key={entry.id}
          reason={`${entry.change.type === "delete" ? outbox.notDeleted : outbox.notSent(draftKey ? refused.length : 1)} ${entry.refusal}`}
          text={textOf(entry)}
          onDiscard={() => discard(entry.id)}
        >
          {draftKey && entry.stackId === video.stackId && entry.change.type !== "delete" && (
            <Button onClick={() => giveBack(entry, draftKey)}>{words.composer.useAsComment}</Button>
          )}
        </UnsentWords>
      ))}
    </div>
  );
}

// The guest's closing word is a general comment, so it reaches the sender wherever comments do. Its draft holds its
// id, so a retry rewords it and never doubles it. The verdict goes last, and never waits in the outbox: once the
// sender hears of it, the words that explain it are there.
import type { SharedVideo } from "@reelpass/shared/api";
import type { Verdict } from "@reelpass/shared/comments";
import { LIMITS } from "@reelpass/shared/limits";
import { Button } from "@reelpass/ui/kit/button.tsx";
import { Dialog } from "@reelpass/ui/kit/dialog.tsx";
import { Checkbox } from "@reelpass/ui/kit/field.tsx";
import { Icon } from "@reelpass/ui/kit/icon.tsx";
import { useAction } from "@reelpass/ui/kit/use-action.tsx";
import { createClock } from "@reelpass/ui/player/clock.ts";
import { loadFiles } from "@reelpass/ui/review/attachments/stored-files.ts";
import { momentOf, toFrameOf } from "@reelpass/ui/review/composer/draft.ts";
import { draftTextsUnder } from "@reelpass/ui/review/composer/stored-draft.ts";
import { useCutOffTyping } from "@reelpass/ui/review/composer/use-cut-off-typing.ts";
import { useDraft } from "@reelpass/ui/review/composer/use-draft.ts";
import { writtenIn } from "@reelpass/ui/review/composer/written.ts";
import type { Reviewer } from "@reelpass/ui/review/context/review-context.ts";
import { type ReactNode, useEffect, useId, useRef, useState } from "react";
import type { useVerdict } from "./guest.ts";
import { NameField, requireGuestName, storeGuestName } from "./guest-name.tsx";
import { UnsentDrafts } from "./interruption.tsx";
import { pageWords } from "./messages/page-words.ts";
import { outboxOf } from "./use-outbox.ts";
import { withElement } from "./with-element.tsx";
import "./finish-dialog.css";

const VERDICTS: Verdict[] = ["approved", "changesRequested"];

interface FinishProps extends ReturnType<typeof useVerdict> {
  token: string;
  video: SharedVideo;
  reviewer: Reviewer;
  /** The keys of the drafts on this version and on the others that the link shows. */
  draftKeys: string[];
  /** Called when the comment box's draft has been sent from here, so that the box can let go of it. */
  onDraftSent(): void;
  onClose(): void;
  /** Shown above the question. */
  children?: ReactNode;
}

function FinishForm({
  token,
  video,
  reviewer,
  draftKeys,
  verdict,
  give,
  onDraftSent,
  onDone,
  children,
}: Omit<FinishProps, "onClose"> & { onDone(): void }) {
  const words = pageWords.finish;
  const reasonId = useId();
  const { run, onSubmit, isBusy, error } = useAction();
  const [picked, setPicked] = useState<Verdict>();
  const note = useDraft(`${reviewer.draftKey}:finish`);
  const comment = useDraft(reviewer.draftKey);
  const { filesKey } = comment.draft;
  // Held here because the box deletes them if its own send ends meanwhile, and a repeat without them removes them.
  const [files, setFiles] = useState<File[]>([]);
  useEffect(() => void loadFiles(filesKey).then(setFiles), [filesKey]);
  const written = writtenIn(comment.draft.text, files, undefined);
  const hasComment = written.text !== "";
  const otherDrafts = [...new Set(draftKeys.flatMap(draftTextsUnder))].filter(
    (text) => text.trim() && text !== note.draft.text && text !== comment.draft.text,
  );
  const isUploading = video.status === "uploading";
  const form = useRef<HTMLFormElement>(null);
  useCutOffTyping(form, note.draft.text, (text) => note.change({ text }));

  /** Throws unless the server has every comment and tick on this version. */
  async function sendWaiting(): Promise<void> {
    const outbox = outboxOf(token);
    const waiting = outbox.read().filter(({ refusal, videoId }) => !refusal && videoId === video.videoId);
    await outbox.flush();
    const refused = outbox
      .read()
      .find(({ id, refusal }) => refusal && waiting.some((each) => each.id === id));
    if (refused) {
      throw new Error(`${pageWords.outbox.notSent(1)} ${refused.refusal}`);
    }
  }

  const send = onSubmit(async (field) => {
    const name = requireGuestName();
    if (field("withDraft")) {
      const moment = momentOf(comment.draft, {
        now: 0,
        toFrame: toFrameOf(createClock(video), video.duration),
      });
      // The box may have been sending it as this dialog opened.
      await reviewer.post?.({ id: comment.foundId ?? comment.idForSending(), ...written, ...moment });
      comment.discard();
      onDraftSent();
    }
    if (note.draft.text.trim()) {
      await reviewer.post?.({ id: note.idForSending(), text: note.draft.text, general: true });
    }
    await sendWaiting();
    await give(name, field("verdict") as Verdict);
    note.discard();
    onDone();
  });
  const withdraw = () => run(async () => give(requireGuestName(), null).then(onDone));

  return (
    <form ref={form} className="stack finish" onSubmit={send}>
      {children}
      <fieldset className="stack">
        <legend className="muted">{words.question}</legend>
        {VERDICTS.map((each) => (
          <label key={each} className="row finish-choice">
            <input
              type="radio"
              name="verdict"
              value={each}
              checked={each === (picked ?? verdict)}
              onChange={() => setPicked(each)}
              required
            />
            <span>
              <strong>{words[each][0]}</strong> <span className="muted small">{words[each][1]}</span>
            </span>
          </label>
        ))}
      </fieldset>
      <NameField onChange={({ target }) => storeGuestName(target.value)} />
      <div className="stack tight">
        <label className="field">
          {words.note}
          <textarea
            rows={2}
            dir="auto"
            maxLength={LIMITS.commentText}
            value={note.draft.text}
            readOnly={isBusy}
            onChange={({ target }) => note.change({ text: target.value })}
          />
        </label>
        <p className="muted small">{pageWords.intro.readers}</p>
      </div>
      {hasComment && (
        <div className="stack tight">
          <Checkbox name="withDraft" defaultChecked>
            {words.sendDraft}
          </Checkbox>
          <blockquote className="unsent-words" dir="auto">
            {written.text}
          </blockquote>
        </div>
      )}
      {!hasComment && comment.draft.drawing.length > 0 && <p className="notice">{words.unsentDrawing}</p>}
      <UnsentDrafts texts={otherDrafts} />
      {isUploading && (
        <p id={reasonId} className="notice">
          {words.stillUploading}
        </p>
      )}
      {error}
      <Button
        type="submit"
        className="primary"
        disabled={isBusy || isUploading}
        aria-describedby={isUploading ? reasonId : undefined}
      >
        {isBusy ? words.sending : words.send}
      </Button>
      {verdict && (
        <Button className="quiet" disabled={isBusy} onClick={withdraw}>
          {words.withdraw}
        </Button>
      )}
    </form>
  );
}

/** Takes a guest's verdict, and confirms it once the server has it. */
export function FinishDialog({ onClose, ...form }: FinishProps) {
  const words = pageWords.finish;
  const [isDone, setIsDone] = useState(false);
  const { senderName } = form.video;
  if (!isDone) {
    return (
      <Dialog title={words.open} onClose={onClose}>
        <FinishForm {...form} onDone={() => setIsDone(true)} />
      </Dialog>
    );
  }
  return (
    <Dialog title={words.outcomes[form.verdict ?? "withdrawn"]} onClose={onClose}>
      <div className="stack" role="status">
        <p className="row finish-told">
          <Icon name="check" />
          <strong>{senderName ? withElement(words.told, <bdi>{senderName}</bdi>) : words.toldUnnamed}</strong>
        </p>
        <p className="muted">{words.afterwards}</p>
      </div>
      <Button className="primary" autoFocus onClick={onClose}>
        {words.done}
      </Button>
    </Dialog>
  );
}

import { Alert } from "@reelpass/ui/kit/alert.tsx";
import { Button } from "@reelpass/ui/kit/button.tsx";
import { Icon, type IconName } from "@reelpass/ui/kit/icon.tsx";
import { useAction } from "@reelpass/ui/kit/use-action.tsx";
import { localBytes, localPercent } from "@reelpass/ui/messages/formats.ts";
import { memo } from "react";
import { pageWords } from "../messages/page-words.ts";
import type { Item, SendQueue } from "./send-queue.ts";
import { describeSendError, type sendingWords } from "./words.ts";

const ICONS: Partial<Record<Item["state"], IconName>> = {
  sent: "check",
  failed: "warning",
  lacksFile: "warning",
};

/** Trying again cannot help with these. */
const FINAL_CODES = ["tooLarge", "emptyFile", "unreadable", "uploadsOff"];

interface RowProps {
  item: Item;
  queue: SendQueue;
  maxFileBytes: number | undefined;
  words: ReturnType<typeof sendingWords>;
}

export const FileRow = memo(function FileRow({ item, queue, maxFileBytes, words }: RowProps) {
  const { fingerprint, name, size, uploadedBytes, state, file, error, isFinal } = item;
  const removal = useAction();
  const status = {
    held: words.queued,
    queued: words.queued,
    sending: localPercent(Math.floor((100 * uploadedBytes) / (size || 1)) / 100),
    retrying: words.retrying,
    lacksFile: words.lacksFile,
    sent: words.sent,
    failed: undefined,
  }[state];
  const removeLabel =
    state === "sent" ? words.withdraw : state === "failed" ? pageWords.dismiss : words.cancel;
  const remove = () =>
    queue
      .remove(fingerprint)
      .catch((cause) => Promise.reject(new Error(describeSendError(cause, maxFileBytes))));
  return (
    <li className={`row sending-row is-${state}`}>
      <Icon name={ICONS[state] ?? "file"} />
      <div className="grow">
        <p className="sending-name">
          <bdi>{name}</bdi>
        </p>
        <p className="muted small">{[localBytes(size), status].filter(Boolean).join(" · ")}</p>
        {state !== "sent" && state !== "failed" && (uploadedBytes > 0 || state === "sending") && (
          <progress aria-label={name} max={size} value={uploadedBytes} />
        )}
        {removal.error ||
          (state === "failed" && error && (
            <Alert className="error small">{describeSendError(error, maxFileBytes)}</Alert>
          ))}
      </div>
      {state === "failed" && file && !FINAL_CODES.includes(error?.code ?? "") && (
        <Button onClick={() => queue.add([file])}>{words.retry}</Button>
      )}
      {!isFinal && (
        <Button
          className="quiet"
          aria-label={`${removeLabel}: ${name}`}
          disabled={removal.isBusy}
          onClick={() => removal.run(remove)}
        >
          {removeLabel}
        </Button>
      )}
    </li>
  );
});

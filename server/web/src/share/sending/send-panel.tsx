import { LIMITS } from "@reelpass/shared/limits";
import { Button } from "@reelpass/ui/kit/button.tsx";
import { Field } from "@reelpass/ui/kit/field.tsx";
import { Icon } from "@reelpass/ui/kit/icon.tsx";
import { localBytes } from "@reelpass/ui/messages/formats.ts";
import { useEffect, useRef, useState } from "react";
import { pageWords } from "../messages/page-words.ts";
import { FileRow } from "./file-row.tsx";
import type { SendHost } from "./send-host.ts";
import { isActive } from "./send-queue.ts";
import { useFileDrop } from "./use-file-drop.ts";
import { useSendQueue } from "./use-send-queue.ts";
import { sendingWords } from "./words.ts";
import "./sending.css";

interface PanelProps {
  host: SendHost;
  isAllowed: boolean;
  /** Whether it is the whole page, which has no comments and no other place to change the name. */
  isPage?: boolean;
}

/** The guest's name, the drop zone and their files. While it is on show, it takes every drop on the page. */
export function SendPanel({ host, isAllowed, isPage }: PanelProps) {
  const { queue, items, maxFileBytes } = useSendQueue(host);
  const words = sendingWords();
  const [asksName] = useState(isPage || !host.guestName());
  const isHeld = items.some(({ state }) => state === "held");
  const isOver = useFileDrop(isAllowed ? queue.add : undefined);
  const form = useRef<HTMLFormElement>(null);
  useEffect(() => {
    if (isHeld) {
      form.current?.querySelector("input")?.focus();
    }
  }, [isHeld]);

  function choose({ target }: React.ChangeEvent<HTMLInputElement>): void {
    void queue.add([...(target.files ?? [])]);
    target.value = "";
  }

  function release(event: React.SubmitEvent): void {
    event.preventDefault();
    queue.release();
  }

  const isAllSent = items.length > 0 && items.every(({ state }) => state === "sent");
  return (
    <div className="stack sending">
      <p className="muted">
        {isAllowed ? words.readers : words.errors.uploadsOff} {isAllowed && !isPage && words.notAttached}
      </p>
      {isAllowed && (asksName || isHeld) && (
        <form ref={form} className="stack tight" onSubmit={release}>
          <div className="row sending-name-form">
            <Field
              label={pageWords.name.label}
              autoComplete="name"
              dir="auto"
              maxLength={LIMITS.name}
              defaultValue={host.guestName() ?? ""}
              required
              onChange={({ target }) => host.storeGuestName(target.value)}
            />
            {isHeld && (
              <Button type="submit" className="primary">
                {words.start}
              </Button>
            )}
          </div>
          {isHeld && <p className="small">{pageWords.name.needed}</p>}
        </form>
      )}
      {isAllowed && (
        <div className={`stack tight sending-zone ${isOver ? "is-over" : ""}`}>
          <Icon name="upload" />
          <p className="sending-drop-hint">{words.drop}</p>
          <label className={`button ${isHeld ? "" : "primary"}`}>
            {words.choose}
            <input className="for-readers" type="file" multiple onChange={choose} />
          </label>
          <p className="muted small">{maxFileBytes ? words.limit(localBytes(maxFileBytes)) : "\u00a0"}</p>
        </div>
      )}
      <p className="sending-summary" role="status">
        {items.some(isActive) ? words.keepOpen : isAllSent && words.allSent}
      </p>
      {items.length > 0 && (
        <ul className="plain-list sending-list" aria-label={words.list}>
          {items.map((item) => (
            <FileRow
              key={item.fingerprint}
              item={item}
              queue={queue}
              maxFileBytes={maxFileBytes}
              words={words}
            />
          ))}
        </ul>
      )}
    </div>
  );
}

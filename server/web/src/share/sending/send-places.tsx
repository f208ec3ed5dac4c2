// Where the panel appears: as the page of an empty collection, and in a dialog everywhere else.

import { Button } from "@reelpass/ui/kit/button.tsx";
import { Dialog } from "@reelpass/ui/kit/dialog.tsx";
import { localPercent } from "@reelpass/ui/messages/formats.ts";
import { useCallback, useState } from "react";
import type { SendHost } from "./send-host.ts";
import { SendPanel } from "./send-panel.tsx";
import { isActive } from "./send-queue.ts";
import { useFileDrop } from "./use-file-drop.ts";
import { useSendQueue } from "./use-send-queue.ts";
import { sendingWords } from "./words.ts";

export interface SendProps {
  host: SendHost;
  /** The link's `allowUploads`. */
  isAllowed: boolean;
  /** Whether a drop on the page sends files. Leave it off where a drop attaches them to a comment. */
  takesDrops?: boolean;
  /** Whether the bar has no room for the button's icon. */
  isNarrow: boolean;
}

function SendPage(props: SendProps) {
  return (
    <section className="card stack sending-page">
      <h2>{sendingWords().sendTitle}</h2>
      <SendPanel {...props} isPage />
    </section>
  );
}

function SendButton({ host, isAllowed, takesDrops, isNarrow }: SendProps) {
  const { queue, items } = useSendQueue(host);
  const [isOpen, setIsOpen] = useState(false);
  const words = sendingWords();
  const sendDropped = useCallback(
    (files: File[]) => {
      setIsOpen(true);
      void queue.add(files);
    },
    [queue],
  );
  useFileDrop(isAllowed && takesDrops && !isOpen ? sendDropped : undefined);
  const counted = items.filter((item) => isActive(item) || item.state === "sent");
  const total = (part: "size" | "uploadedBytes") => counted.reduce((sum, item) => sum + item[part], 0);
  const needsGuest = counted.length < items.length;
  return (
    <>
      {(isAllowed || needsGuest) && (
        <Button
          className="quiet sending-button"
          icon={needsGuest ? "warning" : isNarrow ? undefined : "upload"}
          onClick={() => setIsOpen(true)}
        >
          <span className="sending-button-label">{words.send}</span>
          {items.some(isActive) && (
            <span className="muted small">
              {localPercent(Math.floor((100 * total("uploadedBytes")) / (total("size") || 1)) / 100)}
            </span>
          )}
        </Button>
      )}
      {isOpen && (
        <Dialog title={words.send} onClose={() => setIsOpen(false)}>
          <SendPanel host={host} isAllowed={isAllowed} />
        </Dialog>
      )}
    </>
  );
}

export function SendPlace({ place, ...props }: SendProps & { place: "page" | "button" }) {
  return place === "page" ? <SendPage {...props} /> : <SendButton {...props} />;
}

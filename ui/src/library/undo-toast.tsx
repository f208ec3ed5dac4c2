import { createEmitter } from "@reelpass/client/emitter.ts";
import { SECOND } from "@reelpass/shared/time";
import { useEffect, useState, useSyncExternalStore } from "react";
import { Button } from "../button.tsx";
import { IconButton } from "../icon.tsx";
import { useAction } from "../use-action.tsx";

const SHOWN_FOR = 15 * SECOND;

interface Offer {
  message: string;
  details: string[];
  undo(): Promise<unknown>;
}

let offer: (Offer & { key: number }) | undefined;
let count = 0;
const { emit, subscribe } = createEmitter();

/** Shows a toast with Undo, replacing the previous one. With no argument, hides the toast. */
export function offerUndo(next?: Offer): void {
  offer = next && { ...next, key: ++count };
  emit();
}

/** Focuses the button if the focus was lost, as when the pressed control was removed with its video. */
function takeLostFocus(button: HTMLButtonElement | null): void {
  setTimeout(() => document.activeElement === document.body && button?.focus({ preventScroll: true }), 100);
}

function Toast({ message, details, undo }: Offer) {
  const { run, isBusy, error } = useAction();
  const [isHeld, setIsHeld] = useState(false);
  useEffect(() => {
    const timer = isHeld ? undefined : setTimeout(offerUndo, SHOWN_FOR);
    return () => clearTimeout(timer);
  }, [isHeld]);
  return (
    <div
      className="toast card row"
      onPointerEnter={() => setIsHeld(true)}
      onPointerLeave={() => setIsHeld(false)}
    >
      <div className="grow">
        <p>{message}</p>
        {details.map((detail) => (
          <p key={detail} className="muted small">
            {detail}
          </p>
        ))}
        {error}
      </div>
      <Button ref={takeLostFocus} disabled={isBusy} onClick={() => run(() => undo().then(() => offerUndo()))}>
        Undo
      </Button>
      <IconButton icon="close" label="Dismiss" onClick={() => offerUndo()} />
    </div>
  );
}

export function UndoToast() {
  const current = useSyncExternalStore(subscribe, () => offer);
  return <div aria-live="polite">{current && <Toast {...current} key={current.key} />}</div>;
}

import { SECOND } from "@reelpass/shared/time";
import { Toast as Radix } from "radix-ui";
import { useEffect, useSyncExternalStore } from "react";
import { words } from "../messages/words.ts";
import { Button, IconButton } from "./button.tsx";
import { useAction } from "./use-action.tsx";

export interface ToastContent {
  message: string;
  details?: string[];
  undo?(): Promise<unknown>;
}

let current: (ToastContent & { id: number }) | undefined;
let count = 0;
const listeners = new Set<() => void>();

function subscribe(listener: () => void) {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function setToast(next?: typeof current): void {
  current = next;
  for (const listener of listeners) {
    listener();
  }
}

/** Shows a toast in place of the previous one. */
export const showToast = (content: ToastContent) => setToast({ ...content, id: ++count });

export const hideToast = () => setToast();

/** Focuses the button if the focus was lost, as when the pressed control was removed with its video. */
function takeLostFocus(button: HTMLButtonElement | null) {
  let holder: Element | null = null;
  const take = () => document.activeElement === document.body && button?.focus({ preventScroll: true });
  // That control may be removed some time after the toast appears.
  const observer = new MutationObserver(() => {
    if (!holder?.isConnected) {
      observer.disconnect();
      take();
    }
  });
  // A closing menu first gives the focus back to its button.
  const timer = setTimeout(() => {
    take();
    holder = document.activeElement;
    observer.observe(document.body, { childList: true, subtree: true });
  }, 100);
  return () => {
    clearTimeout(timer);
    observer.disconnect();
  };
}

function Toast({ id, message, details = [], undo }: NonNullable<typeof current>) {
  const { run, isBusy, error } = useAction();
  const hide = () => current?.id === id && hideToast();
  return (
    <Radix.Root
      className="toast row"
      type="background"
      open
      duration={(undo || details.length > 0 ? 15 : 5) * SECOND}
      onOpenChange={hide}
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
      {undo && (
        <Button ref={takeLostFocus} disabled={isBusy} onClick={() => run(() => undo().then(hide))}>
          {words.undo}
        </Button>
      )}
      <IconButton icon="close" label={words.dismiss} onClick={hide} />
    </Radix.Root>
  );
}

/** Where a page's toasts appear. F8 moves the focus there. Unmounting it drops the current toast. */
export function Toasts() {
  const toast = useSyncExternalStore(subscribe, () => current);
  useEffect(() => hideToast, []);
  // A provider for each toast, since a provider stays paused if its toast is removed while hovered.
  return (
    toast && (
      <Radix.Provider key={toast.id} label={words.notification} swipeDirection="down">
        <Toast {...toast} />
        <Radix.Viewport className="toasts plain-list" label={`${words.notification} ({hotkey})`} />
      </Radix.Provider>
    )
  );
}

import { keepAgain } from "@reelpass/client/kept/choices.ts";
import type { KeptChoice } from "@reelpass/client/store/kept-types.ts";
import { showToast } from "../kit/toast.tsx";

/** Reports that something is no longer kept, with Undo, or why it still is. */
export function reportStopped(stopping: Promise<KeptChoice[]>, name: string): void {
  stopping.then(
    (choices) => showToast({ message: `Stopped keeping ${name} offline.`, undo: () => keepAgain(choices) }),
    (error: Error) => showToast({ message: error.message }),
  );
}

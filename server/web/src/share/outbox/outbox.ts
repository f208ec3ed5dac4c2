// Every change that a guest makes to a comment is stored first, and then sent in order until the server answers.
//
// - An entry is removed only after the server has taken it. A repeat is harmless, since the comment has its id.
// - One tab sends at a time, where the browser has Web Locks.
// - A change that is refused while its box still waits for it fails there. A later refusal is kept, with its words.
// - A tick has no box. It shows at once, and replaces a waiting one at the end of the queue.
import { RequestError } from "@reelpass/shared/http-client";
import { SECOND } from "@reelpass/shared/time";
import { hasStoredFiles, loadFiles, storeFiles } from "@reelpass/ui/review/attachments/stored-files.ts";
import pLimit from "p-limit";
import { combine, type Entry, keyOf, readEntries, readEntry, writeEntry } from "./outbox-entries.ts";

/** How long a box waits for an answer before its words move to the list, as waiting. */
const PATIENCE = 5 * SECOND;
const RETRY_DELAY = 3 * SECOND;

export type Deliver = (entry: Entry, files: File[]) => Promise<unknown>;

/** Whether the request did not reach Reelpass with a valid grant. A code of `refused` is some proxy's or portal's. */
function isConnectionFailure(error: unknown): boolean {
  return (
    error instanceof RequestError &&
    (error.status === 0 || error.status === 503 || error.code === "refused" || error.isAccessPaused)
  );
}

function mayWorkLater(error: unknown): boolean {
  return (
    isConnectionFailure(error) || (error instanceof RequestError && error.isTemporary && !error.isDiskFull)
  );
}

export function openOutbox(token: string) {
  const listeners = new Set<() => void>();
  const afterSending = new Set<() => Promise<unknown>>();
  /** The boxes that still hold their words, by comment id. Each is told of a refusal, or else to let go. */
  const boxes = new Map<string, (refusal?: unknown) => void>();
  const inTurn = pLimit(1);
  let entries = readEntries(token);
  let deliver: Deliver | undefined;
  let retry: ReturnType<typeof setTimeout>;
  let isStalled = false;

  function refresh(): void {
    entries = readEntries(token).filter(({ id }) => !boxes.has(id));
    for (const listener of listeners) {
      listener();
    }
  }

  function write(id: string, entry: Entry | undefined): void {
    if (entry?.change.type !== "post" && hasStoredFiles(keyOf(token, id))) {
      void storeFiles(keyOf(token, id), []);
    }
    writeEntry(token, id, entry);
    refresh();
  }

  /** Records how a request ended, unless the guest has changed the entry since: that is then sent in its turn. */
  function settle(entry: Entry, outcome: Entry | undefined): void {
    if (JSON.stringify(readEntry(token, entry.id)) === JSON.stringify(entry)) {
      write(entry.id, outcome);
    }
  }

  async function sendOne(entry: Entry, send: Deliver): Promise<void> {
    const { id, change } = entry;
    try {
      await send(entry, await loadFiles(keyOf(token, id)));
      await Promise.all([...afterSending].map((listener) => listener()));
      settle(entry, undefined);
      boxes.get(id)?.();
    } catch (error) {
      const box = boxes.get(id);
      const isGone = error instanceof RequestError && error.status === 404;
      const isMoot =
        change.type === "delete" ? change.wasWaiting || isGone : change.type === "tick" && isGone;
      if (isMoot && !mayWorkLater(error)) {
        settle(entry, undefined);
        box?.();
      } else if (box && !isConnectionFailure(error)) {
        settle(entry, undefined);
        box(error);
      } else if (mayWorkLater(error)) {
        throw error;
      } else {
        settle(entry, { ...entry, refusal: (error as Error).message });
      }
    }
  }

  const endOfQueue = () => Math.max(Date.now(), (readEntries(token).at(-1)?.queuedAt ?? 0) + 1);

  function setStalled(isNow: boolean): void {
    if (isStalled !== isNow) {
      isStalled = isNow;
      refresh();
    }
  }

  const nextEntry = () => readEntries(token).find(({ refusal }) => !refusal);

  async function sendAll(): Promise<void> {
    for (let entry = nextEntry(); entry && deliver; entry = nextEntry()) {
      await sendOne(entry, deliver);
    }
  }

  /** Sends all that waits. Rejects with the failure that stopped it, and then tries again by itself. */
  async function flush(): Promise<void> {
    clearTimeout(retry);
    try {
      // A page on plain http has no locks.
      const locks = globalThis.navigator?.locks;
      await inTurn(() => (locks && nextEntry() ? locks.request(`outbox:${token}`, sendAll) : sendAll()));
      setStalled(false);
      for (const [id, release] of boxes) {
        // Another tab may have sent it.
        if (!readEntry(token, id) || readEntry(token, id)?.refusal) {
          release();
        }
      }
    } catch (error) {
      setStalled(true);
      for (const release of boxes.values()) {
        release();
      }
      const asked = error instanceof RequestError ? (error.retryAfterSeconds ?? 0) * SECOND : 0;
      clearTimeout(retry);
      retry = setTimeout(wake, Math.max(asked, RETRY_DELAY));
      throw error;
    }
  }

  function wake(): void {
    // The entries show as waiting, and `flush` has planned the next try.
    flush().catch(() => undefined);
  }

  return {
    read: () => entries,
    /** Whether the last try failed, and the next is planned. */
    isStalled: () => isStalled,
    subscribe(listener: () => void) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    refresh,
    flush,
    wake,
    /** Sends through `send` until the returned function is called. */
    connect(send: Deliver) {
      deliver = send;
      wake();
      return () => {
        deliver = undefined;
        clearTimeout(retry);
      };
    },
    /** Keeps a sent entry until `listener` has finished, so that its comment never drops out of the list. */
    onSent(listener: () => Promise<unknown>) {
      afterSending.add(listener);
      return () => void afterSending.delete(listener);
    },
    /** Resolves once the change is sent, or is stored and must wait. Rejects if the server refuses it before that. */
    async submit(made: Omit<Entry, "queuedAt">, files: File[] = []): Promise<void> {
      const { id } = made;
      if (files.length > 0) {
        await storeFiles(keyOf(token, id), files);
      }
      const earlier = readEntry(token, id);
      const waiting = earlier?.refusal ? undefined : earlier;
      const queuedAt = waiting?.queuedAt ?? endOfQueue();
      const entry = { ...made, queuedAt, change: combine(waiting?.change, made.change) };
      if (waiting) {
        // A refusal must give back all of the comment, which the box of an edit does not hold.
        write(id, entry);
        return wake();
      }
      return new Promise((resolve, reject) => {
        const timer = setTimeout(release, PATIENCE);
        function release(refusal?: unknown): void {
          clearTimeout(timer);
          boxes.delete(id);
          refresh();
          refusal ? reject(refusal) : resolve();
        }
        boxes.get(id)?.();
        boxes.set(id, release);
        write(id, entry);
        wake();
      });
    },
    /** Stores a change that no box waits for, and sends it after all that is already stored. */
    append(made: Omit<Entry, "queuedAt">): void {
      write(made.id, { ...made, queuedAt: endOfQueue() });
      wake();
    },
    discard: (id: string) => write(id, undefined),
  };
}

export type Outbox = ReturnType<typeof openOutbox>;

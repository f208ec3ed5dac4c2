// The files that a guest is sending. The server says what has arrived, so every attempt first asks it. That resumes an
// upload after a lost answer or a reload, and keeps a file from being sent twice.

import { RequestError } from "@reelpass/shared/http-client";
import type { SentFile, SentFiles } from "@reelpass/shared/received";
import { SECOND } from "@reelpass/shared/time";
import pLimit from "p-limit";
import { fingerprintOf } from "./fingerprint.ts";
import type { Unsent, UnsentStore } from "./unsent-store.ts";

const AT_ONCE = 2;
const LONGEST_BACKOFF = 15 * SECOND;
/** The page renews a grant that has ended, and the next attempt finds out what became of a changed upload. */
const RETRIED_STATUSES = [401, 404, 409, 410, 423];

export interface Item extends Unsent {
  /** `held` waits for the guest's name, and `lacksFile` for them to choose the file again after a reload. */
  state: "held" | "queued" | "sending" | "retrying" | "lacksFile" | "sent" | "failed";
  uploadedBytes: number;
  file?: File;
  uploadId?: string;
  /** Whether the team has dealt with it, so that it can no longer be withdrawn. */
  isFinal?: boolean;
  error?: RequestError;
}

export interface Transfer extends Pick<Item, "fingerprint" | "uploadId"> {
  file: File;
  signal: AbortSignal;
  onProgress(changes: Partial<Pick<Item, "uploadId" | "uploadedBytes">>): void;
}

export interface QueueNeeds {
  store: UnsentStore;
  hasName(): boolean;
  list(fingerprint?: string): Promise<SentFiles>;
  transfer(transfer: Transfer): Promise<void>;
  withdraw(uploadId: string): Promise<unknown>;
  /** Resolves after so many milliseconds, or sooner if the network returns or the signal aborts. */
  pause(milliseconds: number, signal: AbortSignal): Promise<void>;
  /** Runs `work` while no other tab is sending the same file. */
  alone(fingerprint: string, signal: AbortSignal, work: () => Promise<void>): Promise<void>;
}

const unreadable = () => new RequestError(400, "unreadable", "The file cannot be read.");

export const isActive = ({ state }: Item) =>
  state === "queued" || state === "sending" || state === "retrying";

function isRetried(error: RequestError): boolean {
  return (
    (error.isTemporary && !error.isDiskFull) ||
    (RETRIED_STATUSES.includes(error.status) && error.code !== "overLimit")
  );
}

function fromServer({ status, canWithdraw, fingerprint, ...file }: SentFile): Item {
  const state = status === "sent" ? "sent" : "lacksFile";
  return { ...file, fingerprint: fingerprint ?? file.uploadId, state, isFinal: !canWithdraw };
}

export function createSendQueue(needs: QueueNeeds) {
  let snapshot: { items: Item[]; maxFileBytes?: number } = { items: [] };
  const listeners = new Set<() => void>();
  const running = new Map<string, { aborter: AbortController; done: Promise<void> }>();
  const inTurn = pLimit(AT_ONCE);
  const find = (fingerprint: string) => snapshot.items.find((item) => item.fingerprint === fingerprint);

  function show(changes: Partial<typeof snapshot>): void {
    snapshot = { ...snapshot, ...changes };
    for (const listener of listeners) {
      listener();
    }
  }

  function update(fingerprint: string, changes: Partial<Item>): void {
    const items = snapshot.items.map((item) =>
      item.fingerprint === fingerprint ? { ...item, ...changes } : item,
    );
    show({ items });
  }

  async function attempt(fingerprint: string, file: File, signal: AbortSignal): Promise<void> {
    signal.throwIfAborted();
    // A file that was moved or changed since it was chosen would otherwise look like a lost connection.
    await file
      .slice(0, 1)
      .arrayBuffer()
      .catch(() => Promise.reject(unreadable()));
    const { files } = await needs.list(fingerprint);
    signal.throwIfAborted();
    // A file that the team has dealt with may be sent again, as when they discarded it by mistake.
    const before = find(fingerprint);
    const known = files.find((each) => each.canWithdraw || each.uploadId === before?.uploadId);
    // Starting again unasked would undo a member's Discard, or a Cancel in another tab.
    if (before?.uploadId && !known) {
      throw new RequestError(400, "stopped", "The upload was stopped.");
    }
    const { uploadId, uploadedBytes = 0 } = known ?? {};
    update(fingerprint, { state: "sending", uploadId, uploadedBytes, error: undefined });
    if (known?.status !== "sent") {
      await needs.transfer({
        fingerprint,
        file,
        uploadId,
        signal,
        onProgress: (news) => update(fingerprint, news),
      });
    }
    needs.store.remove(fingerprint);
    update(fingerprint, { state: "sent", uploadedBytes: file.size, file: undefined });
  }

  async function send(fingerprint: string, file: File, signal: AbortSignal): Promise<void> {
    for (let failures = 0; ; failures++) {
      try {
        return await needs.alone(fingerprint, signal, () => attempt(fingerprint, file, signal));
      } catch (thrown) {
        if (signal.aborted) {
          return;
        }
        const error =
          thrown instanceof RequestError ? thrown : new RequestError(400, "failed", String(thrown));
        if (!isRetried(error)) {
          needs.store.remove(fingerprint);
          return update(fingerprint, { state: "failed", error });
        }
        update(fingerprint, { state: "retrying", error });
        const backoff = Math.min(LONGEST_BACKOFF, SECOND * 2 ** failures);
        await needs.pause(Math.max(backoff, (error.retryAfterSeconds ?? 0) * SECOND), signal);
      }
    }
  }

  function start(fingerprint: string, file: File): void {
    if (!needs.hasName()) {
      update(fingerprint, { state: "held", file });
      return;
    }
    update(fingerprint, { state: "queued", file, error: undefined });
    const entry = { aborter: new AbortController(), done: Promise.resolve() };
    running.set(fingerprint, entry);
    void inTurn(() => {
      entry.done = send(fingerprint, file, entry.aborter.signal);
      return entry.done;
    });
  }

  async function load(): Promise<void> {
    const unsent = await needs.store.load();
    const stored = unsent.map(
      ({ file: _, ...item }): Item => ({ ...item, state: "lacksFile", uploadedBytes: 0 }),
    );
    // Offline, the list is only what the browser remembers. Each attempt asks the server again.
    const { files = [], maxFileBytes } = (await needs.list().catch(() => undefined)) ?? {};
    const items = new Map([...stored, ...files.map(fromServer)].map((item) => [item.fingerprint, item]));
    show({ maxFileBytes, items: [...items.values()] });
    for (const { fingerprint, file } of unsent) {
      if (find(fingerprint)?.state === "sent") {
        needs.store.remove(fingerprint);
      } else if (file) {
        start(fingerprint, file);
      }
    }
  }
  const loaded = load();

  async function addOne(file: File): Promise<void> {
    const { name, size } = file;
    // A dropped folder cannot be read.
    const read = await fingerprintOf(file).catch(() => undefined);
    const fingerprint = read ?? `unreadable ${name}`;
    const before = find(fingerprint);
    if (before && isActive(before)) {
      return;
    }
    const item: Item = { fingerprint, name, size, state: "held", uploadedBytes: before?.uploadedBytes ?? 0 };
    const added: Item = read ? item : { ...item, state: "failed", error: unreadable() };
    show({
      items: before
        ? snapshot.items.map((each) => (each === before ? added : each))
        : [...snapshot.items, added],
    });
    if (read) {
      needs.store.add(fingerprint, file);
      start(fingerprint, file);
    }
  }

  return {
    async add(files: File[]): Promise<void> {
      await loaded;
      for (const file of files) {
        await addOne(file);
      }
    },
    /** Starts the files that waited for the guest's name. */
    release(): void {
      for (const { fingerprint, state, file } of snapshot.items) {
        if (state === "held" && file) {
          start(fingerprint, file);
        }
      }
    },
    /** Cancels or withdraws a file. Throws, and keeps it in the list, if the server may still have it. */
    async remove(fingerprint: string): Promise<void> {
      const { aborter, done } = running.get(fingerprint) ?? {};
      aborter?.abort();
      await done;
      needs.store.remove(fingerprint);
      const { uploadId, state } = find(fingerprint) ?? {};
      await (uploadId &&
        needs.withdraw(uploadId).catch((error: RequestError) => {
          const isGone = error.status === 404 || (error.code === "uploadsOff" && state !== "sent");
          if (!isGone) {
            const isFinal = error.code === "alreadyHandled";
            update(
              fingerprint,
              isFinal || state === "sent" ? { state: "sent", isFinal } : { state: "failed", error },
            );
            throw error;
          }
        }));
      show({ items: snapshot.items.filter((item) => item.fingerprint !== fingerprint) });
    },
    getSnapshot: () => snapshot,
    subscribe(listener: () => void) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
  };
}

export type SendQueue = ReturnType<typeof createSendQueue>;

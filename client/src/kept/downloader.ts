import { SECOND } from "@reelpass/shared/time";
import { db } from "../store/database.ts";
import type { KeptVideo } from "../store/kept-types.ts";
import type { TransferHost } from "../transfer/host.ts";
import { downloadKept, isStillWanted } from "./download.ts";
import { waitBeforeDownload } from "./queue.ts";
import type { ReviewUpkeep } from "./review-upkeep.ts";

/** How many smaller copies one device has the server make at a time. */
const MAX_PREPARING = 4;

/** Works through a queue, one version at a time. */
export class Downloader {
  #queue: KeptVideo[] = [];
  #preparing = new Set<string>();
  #current?: { row: KeptVideo; isDownload: boolean; aborter: AbortController };
  #running?: Promise<void>;

  constructor(
    private readonly host: Pick<TransferHost, "keepAwake">,
    private readonly reviews: ReviewUpkeep,
    /** Called when the queue has run out, with the error if even a failure could not be recorded. */
    private readonly onDone: (error?: unknown) => void,
  ) {}

  /** Replaces the queue. `allowed` is every row that may be worked on, and work on any other is stopped. */
  setQueue(queue: KeptVideo[], allowed: KeptVideo[]): void {
    const current = this.#current;
    const stored = allowed.find(({ videoId }) => videoId === current?.row.videoId);
    if (current && !(current.isDownload ? isStillWanted(current.row, stored) : stored)) {
      current.aborter.abort();
    }
    const preparing = allowed.filter((row) => row.problem?.reason === "preparing" && isStillWanted(row, row));
    this.#preparing = new Set(preparing.map(({ videoId }) => videoId));
    this.#queue = queue;
    if (!this.#running && queue.some((row) => this.#mayStart(row))) {
      this.#running = this.#run();
    }
  }

  /** Resolves when the work that was under way has ended. */
  async stop(): Promise<void> {
    this.setQueue([], []);
    await this.#running;
  }

  #mayStart({ videoId, wanted, copy, download }: KeptVideo): boolean {
    const mayNeedMaking = wanted.quality === "smaller" && !copy && !download;
    return !mayNeedMaking || this.#preparing.has(videoId) || this.#preparing.size < MAX_PREPARING;
  }

  async #run(): Promise<void> {
    const awake = setInterval(() => void this.host.keepAwake?.(), 10 * SECOND);
    let failure: unknown;
    try {
      for (let next = this.#queue.shift(); next; next = this.#queue.shift()) {
        if (this.#mayStart(next)) {
          await this.#work(next);
        }
      }
    } catch (error) {
      failure = error;
    }
    clearInterval(awake);
    this.#current = undefined;
    this.#running = undefined;
    this.onDone(failure);
  }

  async #work(queued: KeptVideo): Promise<void> {
    const aborter = new AbortController();
    const { signal } = aborter;
    this.#current = { row: queued, isDownload: false, aborter };
    // The queue may be older than the row.
    const row = await db.keptVideos.get(queued.videoId);
    if (!row || signal.aborted) {
      return;
    }
    if (waitBeforeDownload(row, Number.POSITIVE_INFINITY, Date.now()) === 0) {
      this.#current = { row, isDownload: true, aborter };
      await downloadKept(row, signal, () => this.reviews.check(row, signal));
      const isPreparing = (await db.keptVideos.get(row.videoId))?.problem?.reason === "preparing";
      this.#preparing[isPreparing ? "add" : "delete"](row.videoId);
    }
    const after = await db.keptVideos.get(row.videoId);
    if (after && !signal.aborted && this.reviews.waitFor(after, Date.now()) === 0) {
      this.#current = { row: after, isDownload: false, aborter };
      await this.reviews.check(after, signal);
    }
  }
}

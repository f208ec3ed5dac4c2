import { request } from "@reelpass/shared/http-client";
import { SECOND } from "@reelpass/shared/time";

/** One is not enough: the server may have started between the handshake and the request. */
const FAILURES_TO_CONCLUDE = 3;

/** Tells blocked WebSockets from being offline: handshakes keep failing while plain requests get through. */
export class BlockedSocketDetector {
  #failuresInRow = 0;
  #probe: Promise<boolean> | undefined;

  constructor(
    private readonly serverUrl: string,
    private readonly report: (isBlocked: boolean) => void,
  ) {}

  onOpened(): void {
    this.#failuresInRow = 0;
    this.#probe = undefined;
    this.report(false);
  }

  async onHandshakeFailed(): Promise<void> {
    if (this.#probe) {
      return;
    }
    const probe = request(this.serverUrl, "GET", "/server", {
      signal: AbortSignal.timeout(10 * SECOND),
    }).then(
      () => true,
      () => false,
    );
    this.#probe = probe;
    const isReachable = await probe;
    // A socket may have opened meanwhile.
    if (this.#probe === probe) {
      this.#probe = undefined;
      this.#failuresInRow = isReachable ? this.#failuresInRow + 1 : 0;
      if (!isReachable || this.#failuresInRow >= FAILURES_TO_CONCLUDE) {
        this.report(isReachable);
      }
    }
  }
}

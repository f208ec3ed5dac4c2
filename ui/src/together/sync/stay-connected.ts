import { MINUTE, SECOND } from "@reelpass/shared/time";
import { TOGETHER_CLOSE } from "@reelpass/shared/together/close-codes";
import type { TogetherMessage, TogetherRequest } from "@reelpass/shared/together/messages";
import { type Connection, LOST, openConnection } from "./connection.ts";
import type { SessionOptions } from "./session.ts";
import type { Ending } from "./session-view.ts";

const BACKOFF = { first: SECOND / 4, longest: 4 * SECOND };
/** After a restart, the server knows no session until a member restores it. The others keep asking this long. */
const RESTART_WAIT = 20 * SECOND;
/** A session that is missing after a longer absence has more likely ended than been lost in a restart. */
const LONGEST_RESTART = 2 * MINUTE;

/** Any other close is followed by another attempt. */
const ENDINGS: Record<number, Ending["cause"]> = {
  [TOGETHER_CLOSE.ended]: "ended",
  [TOGETHER_CLOSE.noSession]: "ended",
  [TOGETHER_CLOSE.notSignedIn]: "accessEnded",
  [TOGETHER_CLOSE.notInTeam]: "accessEnded",
  [TOGETHER_CLOSE.teamDisabled]: "accessEnded",
  [TOGETHER_CLOSE.notAllowed]: "notAllowed",
  [TOGETHER_CLOSE.full]: "full",
  [TOGETHER_CLOSE.replaced]: "replaced",
  [TOGETHER_CLOSE.badMessage]: "failed",
  [TOGETHER_CLOSE.overLimit]: "failed",
};

interface Listener extends Pick<SessionOptions, "url" | "token"> {
  /** `missingFor` is how long the server has not known the session that this tab was in, as after a restart. */
  greeting(missingFor: number | undefined): TogetherRequest;
  onMessage(message: TogetherMessage, connection: Connection): void;
  onLost(): void;
  onEnd(ending: Ending): void;
}

/** Keeps a connection to the relay, with backoff, until the server ends it for good or `stop` is called. */
export function stayConnected({ url, token, greeting, onMessage, onLost, onEnd }: Listener) {
  const stopped = new AbortController();
  const { signal } = stopped;
  let connection: Connection | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let backoff = BACKOFF.first;
  /** The last socket that was welcomed. */
  let joined: Connection | undefined;
  let forgottenAt: number | undefined;

  /** Undefined if it cannot be read just now, which counts as a lost connection. */
  const readToken = () =>
    Promise.resolve()
      .then(token)
      .catch(
        (error: unknown) => void console.error("The token for watching together could not be read", error),
      );

  async function isTemporary(code: number, usedToken: string | undefined): Promise<boolean> {
    if (code === TOGETHER_CLOSE.noSession && joined && Date.now() - joined.heardAt() < LONGEST_RESTART) {
      forgottenAt ??= performance.now();
      return performance.now() - forgottenAt < RESTART_WAIT;
    }
    return code === TOGETHER_CLOSE.notSignedIn ? (await readToken()) !== usedToken : !(code in ENDINGS);
  }

  async function handleClose(code: number, reason: string, usedToken?: string): Promise<void> {
    connection = undefined;
    const willRetry = await isTemporary(code, usedToken);
    if (signal.aborted) {
      return;
    }
    if (willRetry) {
      onLost();
      // Spread out, so that a restarted server is not met by every page at once.
      timer = setTimeout(connect, backoff * (0.5 + Math.random()));
      backoff = Math.min(BACKOFF.longest, 2 * backoff);
    } else {
      onEnd({ cause: ENDINGS[code] ?? "failed", reason });
    }
  }

  async function connect(): Promise<void> {
    clearTimeout(timer);
    timer = undefined;
    const current = await readToken();
    if (signal.aborted || current === undefined) {
      return handleClose(LOST, "");
    }
    const opened = openConnection({
      url,
      token: current,
      greeting: () => greeting(forgottenAt === undefined ? undefined : performance.now() - forgottenAt),
      onMessage(message) {
        if (message.type === "welcome") {
          [joined, forgottenAt, backoff] = [opened, undefined, BACKOFF.first];
        }
        if (!signal.aborted) {
          onMessage(message, opened);
        }
      },
      onClose: (code, reason) => void handleClose(code, reason, current),
    });
    connection = opened;
  }

  const wake = () => void (timer === undefined ? connection?.probe() : connect());
  addEventListener("online", wake, { signal });
  document.addEventListener("visibilitychange", wake, { signal });
  void connect();
  return {
    /** Drops the request while there is no connection. */
    send: (request: TogetherRequest) => connection?.send(request),
    stop(): void {
      stopped.abort();
      clearTimeout(timer);
      connection?.close();
    },
  };
}

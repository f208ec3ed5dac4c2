// Reads a socket's messages: limits their size and rate, checks their shape, and handles them in order.

import { describeIssue } from "@reelpass/shared/fields";
import { SECOND } from "@reelpass/shared/time";
import { TOGETHER_LIMITS } from "@reelpass/shared/together/limits";
import type { TogetherRequest } from "@reelpass/shared/together/messages";
import { togetherRequest } from "@reelpass/shared/together/request-schema";
import { CLOSE } from "@reelpass/shared/wire";
import pLimit from "p-limit";
import type { WebSocket } from "ws";
import type { Clock } from "../../platform/config/clock.ts";
import { CANNOT_CHECK } from "./access.ts";
import { type ArrivalNeeds, arrive } from "./arrive.ts";
import { answerRequest } from "./requests.ts";
import type { Tab } from "./tab.ts";

/** The most that a close frame holds. */
const REASON_BYTES = 123;

/** Returns a token bucket: a function that spends an amount, and says whether there was enough. */
function createBudget(perSecond: number, time: Clock): (amount: number) => boolean {
  const most = perSecond * TOGETHER_LIMITS.burstSeconds;
  let left = most;
  let spentAt = time();
  return (amount) => {
    const now = time();
    left = Math.min(most, left + ((now - spentAt) / SECOND) * perSecond) - amount;
    spentAt = now;
    return left >= 0;
  };
}

/** Returns the request, or a sentence on what is wrong with it. */
function parseRequest(frame: Buffer): TogetherRequest | string {
  try {
    const { data, error } = togetherRequest.safeParse(JSON.parse(String(frame)));
    return error ? describeIssue(error, "A message").slice(0, REASON_BYTES) : data;
  } catch {
    return "A message must be JSON.";
  }
}

export function readRequests(needs: ArrivalNeeds, tab: Tab, socket: WebSocket): void {
  const { messagesPerSecond, bytesPerSecond, burstSeconds, presenceCost } = TOGETHER_LIMITS;
  const { time } = needs.sessions;
  const spendMessages = createBudget(messagesPerSecond, time);
  const spendBytes = createBudget(bytesPerSecond, time);
  const serially = pLimit(1);

  function isAccepted({ length }: Buffer): boolean {
    if (!tab.isClosed && !(spendMessages(1) && spendBytes(length))) {
      const reason = `A socket can send at most ${messagesPerSecond} messages and ${bytesPerSecond} bytes a second.`;
      tab.close(CLOSE.overLimit, reason);
    } else if (serially.pendingCount > messagesPerSecond * burstSeconds) {
      tab.close(CLOSE.tryLater, CANNOT_CHECK);
    }
    return !tab.isClosed;
  }

  async function handle(request: Exclude<TogetherRequest, { type: "ping" }>): Promise<void> {
    if (tab.isClosed) {
      return;
    }
    if (request.type !== "start" && request.type !== "join") {
      return answerRequest(needs, tab, request);
    }
    return needs.sessions.ofTab(tab)
      ? tab.close(CLOSE.badMessage, "A socket can join only one session.")
      : arrive(needs, tab, request);
  }

  socket.on("ping", isAccepted);
  socket.on("message", (frame: Buffer) => {
    if (!isAccepted(frame)) {
      return;
    }
    const request = parseRequest(frame);
    if (typeof request !== "string" && request.type === "presence") {
      spendMessages(presenceCost - 1);
    }
    if (typeof request === "string") {
      tab.close(CLOSE.badMessage, request);
    } else if (request.type === "ping") {
      // Never queued, since a wait on one leg would skew the client's clock.
      tab.send({ type: "pong", sentAt: request.sentAt, serverTime: time() });
    } else {
      serially(handle, request).catch((err) => {
        needs.log.error({ err }, "could not answer a request to watch together");
        tab.close(CLOSE.tryLater, CANNOT_CHECK);
      });
    }
  });
}

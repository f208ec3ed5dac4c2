import { TOGETHER_CLOSE } from "@reelpass/shared/together/close-codes";
import type { TogetherMessage, TogetherRequest } from "@reelpass/shared/together/messages";
import { type Playhead, positionAt } from "@reelpass/shared/together/playhead";

/** Returns a seeded source of numbers from 0 to 1. */
export function seededRandom(seed: number): () => number {
  let state = seed * 7919 + 104_729;
  return () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
}

/**
 * A relay in memory, for tests with fake timers. Each way takes 100 ms, give or take 20, and keeps its order.
 * The token `guest` cannot manage a session.
 */
export function createTestRelay(random: () => number) {
  const relay = {
    /** How far its clock is from the pages'. */
    offset: 5_000_000,
    sockets: [] as TestSocket[],
    requests: [] as TogetherRequest[],
    refusedTokens: [] as string[],
    session: undefined as { presenterId: string | null; playhead: Playhead } | undefined,
    Socket: undefined as unknown,
  };
  const now = () => performance.now() + relay.offset;
  let seq = 0;

  function broadcast(message: TogetherMessage, except?: TestSocket): void {
    for (const socket of relay.sockets.filter((each) => each.id && each !== except)) {
      socket.deliver(message);
    }
  }

  function setState(change: Partial<NonNullable<typeof relay.session>>): void {
    if (relay.session) {
      broadcast({
        type: "state",
        seq: ++seq,
        isHiddenFromGuests: false,
        ...Object.assign(relay.session, change),
      });
    }
  }

  function answer(socket: TestSocket, request: TogetherRequest): void {
    relay.requests.push(request);
    if (request.type === "start") {
      relay.session ??= { presenterId: request.tabKey, playhead: { ...request.playhead, at: now() } };
    }
    const { session } = relay;
    if (request.type === "ping") {
      socket.deliver({ type: "pong", sentAt: request.sentAt, serverTime: now() });
    } else if (!session) {
      socket.closeWith(TOGETHER_CLOSE.noSession);
    } else if (request.type === "start" || request.type === "join") {
      const { sessionId, tabKey } = request;
      socket.id = tabKey;
      const canManage = !socket.protocols.includes("bearer.guest");
      socket.deliver({ type: "welcome", sessionId, linkId: null, selfId: tabKey, canManage });
      setState({});
    } else if (request.type === "takeLead" || request.type === "handOver") {
      setState({ presenterId: request.type === "handOver" ? request.to : socket.id });
    } else if (request.type === "move" && socket.id === session.presenterId) {
      setState({ playhead: request.playhead });
    } else if (request.type === "pointer" || request.type === "drawing") {
      broadcast(request, socket);
    }
  }

  class TestSocket extends EventTarget {
    readonly OPEN = 1;
    readyState = 0;
    id = "";
    /** A dead connection carries nothing, and does not close. */
    isDead = false;
    readonly #freeAt = { up: 0, down: 0 };

    constructor(
      _url: string,
      readonly protocols: string[],
    ) {
      super();
      relay.sockets.push(this);
      this.#carry("down", () => {
        this.readyState = this.OPEN;
        this.dispatchEvent(new Event("open"));
      });
      if (relay.refusedTokens.some((token) => protocols.includes(`bearer.${token}`))) {
        this.closeWith(TOGETHER_CLOSE.notSignedIn);
      }
    }

    #carry(way: "up" | "down", arrive: () => void): void {
      this.#freeAt[way] = Math.max(this.#freeAt[way], performance.now() + Math.round(80 + 40 * random()));
      setTimeout(() => this.isDead || arrive(), this.#freeAt[way] - performance.now());
    }

    send(data: string): void {
      this.#carry("up", () => relay.sockets.includes(this) && answer(this, JSON.parse(data)));
    }

    deliver(message: TogetherMessage): void {
      const data = JSON.stringify(message);
      this.#carry("down", () => this.dispatchEvent(Object.assign(new Event("message"), { data })));
    }

    close(): void {
      relay.sockets = relay.sockets.filter((each) => each !== this);
      if (relay.session?.presenterId === this.id) {
        const { playhead } = relay.session;
        const position = positionAt(playhead, now());
        setState({ presenterId: null, playhead: { ...playhead, position, isPlaying: false, at: now() } });
      }
    }

    closeWith(code: number, reason = ""): void {
      this.close();
      this.#carry("down", () => this.dispatchEvent(Object.assign(new Event("close"), { code, reason })));
    }
  }

  relay.Socket = TestSocket;
  return relay;
}

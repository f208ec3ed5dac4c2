import { canWrite, type Role } from "@reelpass/shared/roles";
import { TOGETHER_CLOSE } from "@reelpass/shared/together/close-codes";
import type { TogetherMessage } from "@reelpass/shared/together/messages";
import type { WebSocket } from "ws";
import { Line } from "./line.ts";
import { type Marks, NO_MARKS } from "./marks.ts";

export type Visitor =
  | { kind: "guest"; teamId: string; linkId: string; tokenHash: string }
  | { kind: "member"; teamId: string; deviceId: string; name: string; role: Role };

export const toFrame = (message: TogetherMessage) => Buffer.from(JSON.stringify(message));

/** What a socket was last sent, so that it can be sent only what it lacks. */
interface Sent extends Marks {
  welcome?: string;
  participants?: Buffer;
  state?: string;
}

/** One socket, before and after it joins a session. */
export class Tab {
  readonly line: Line;
  readonly sent: Sent = { ...NO_MARKS };
  isClosed = false;

  constructor(
    private readonly socket: WebSocket,
    readonly visitor: Visitor,
    private readonly on: { room(): void; leave(): void },
  ) {
    this.line = new Line(socket, on.room);
    socket.on("close", () => this.#leave());
    // ws has begun to close the socket, which can take a while.
    socket.on("error", () => this.#leave());
  }

  /** The grant or the device that limits are counted for. */
  get holder(): string {
    return this.visitor.kind === "guest" ? this.visitor.tokenHash : this.visitor.deviceId;
  }

  /** Whether it may start and end a session, and take the lead from someone. */
  get canManage(): boolean {
    return this.visitor.kind === "member" && canWrite(this.visitor.role);
  }

  send(message: TogetherMessage): void {
    this.line.send(toFrame(message));
  }

  /** Leaves the session at once, without waiting for the other end to answer. */
  close(code: number, reason: string): void {
    this.socket.close(code, reason);
    this.#leave();
  }

  closeAsReplaced(): void {
    this.close(TOGETHER_CLOSE.replaced, "This tab has connected again.");
  }

  #leave(): void {
    this.isClosed = true;
    this.on.leave();
  }
}

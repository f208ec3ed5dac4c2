import { MINUTE, SECOND } from "../time.ts";

export const TOGETHER_LIMITS = {
  /** Fits the largest drawing that a comment can hold. */
  messageBytes: 100_000,
  /** For each socket, averaged over `burstSeconds`. Pointer, drawing and moves at 30 a second each fit. */
  messagesPerSecond: 120,
  /** A `presence` counts as this many messages, since it has everyone sent the list of participants. */
  presenceCost: 10,
  bytesPerSecond: 250_000,
  burstSeconds: 10,
  participants: 100,
  /** Of those, so that guests cannot keep the team out. */
  guests: 90,
  /** For one grant or one device, in one session on one server. */
  tabs: 10,
  /** For one device on one server, counting those that only list sessions. */
  deviceSockets: 100,
  sessionsPerTeam: 20,
  slowestRate: 1 / 16,
  fastestRate: 16,
  /** How far a move's `at` may lie before its arrival, in milliseconds. An earlier one is moved up to that. */
  stampAge: 5 * SECOND,
  /** How far it may lie after its arrival. */
  stampLead: 0.25 * SECOND,
  /** How long a session outlives its last participant, so that a reload does not end it. */
  emptyFor: 20 * SECOND,
  /** How long guests can go on after the last member has left. */
  withoutMemberFor: 5 * MINUTE,
};

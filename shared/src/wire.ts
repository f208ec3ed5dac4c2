// The y-websocket protocol plus three message types, in read and write pairs. docs/sync.md is the spec.
import * as decoding from "lib0/decoding";
import * as encoding from "lib0/encoding";
import type { FactsPage } from "./facts.ts";

export const SYNC_PROTOCOL = "reelpass.v1";
export const BEARER_PROTOCOL_PREFIX = "bearer.";
export const GUEST_PROTOCOL_PREFIX = "guest.";

export const MESSAGE = {
  sync: 0,
  awareness: 1,
  auth: 2,
  queryAwareness: 3,
  saved: 100,
  facts: 101,
  guardedUpdate: 102,
} as const;
const SYNC_STEP = { stateVector: 0, answer: 1, update: 2 } as const;

/** y-websocket stops reconnecting on 44xx and keeps trying on 45xx. */
export const CLOSE = {
  badMessage: 4400,
  notSignedIn: 4401,
  notInTeam: 4403,
  overLimit: 4413,
  /** Unlike `notInTeam`, this may be temporary, so a device keeps what it has not sent. */
  teamDisabled: 4423,
  tryLater: 4503,
} as const;

/** Why a device is refused. Reasons that share a close code are told apart by their text, so it never changes. */
export const REFUSALS = {
  notSignedIn: { code: CLOSE.notSignedIn, reason: "This device is not signed in." },
  accountDisabled: { code: CLOSE.notSignedIn, reason: "Whoever runs the server has disabled this account." },
  notInTeam: { code: CLOSE.notInTeam, reason: "You are not in this team." },
  teamDeleted: { code: CLOSE.notInTeam, reason: "This team was deleted." },
  teamDisabled: { code: CLOSE.teamDisabled, reason: "Whoever runs the server has disabled this team." },
} as const;

export type ClientMessage =
  | { type: "stateVector"; stateVector: Uint8Array }
  | { type: "update"; update: Uint8Array; isAnswer: boolean; isGuarded?: boolean }
  | { type: "saved"; number: number }
  | { type: "facts"; cursor: string }
  | { type: "ignored" };

function readBytes(decoder: decoding.Decoder): Uint8Array {
  const length = decoding.readVarUint(decoder);
  // lib0 would read on into whatever shares the frame's underlying buffer.
  if (!(length <= decoder.arr.length - decoder.pos)) {
    throw new Error("The message is cut short");
  }
  return decoding.readUint8Array(decoder, length);
}

function readSync(decoder: decoding.Decoder): ClientMessage {
  const step = decoding.readVarUint(decoder);
  const bytes = readBytes(decoder);
  if (step === SYNC_STEP.stateVector) {
    return { type: "stateVector", stateVector: bytes };
  }
  if (step === SYNC_STEP.answer || step === SYNC_STEP.update) {
    return { type: "update", update: bytes, isAnswer: step === SYNC_STEP.answer };
  }
  throw new Error(`Unknown sync step ${step}`);
}

/** Decodes a client's message. Throws on a malformed frame. */
export function readClientMessage(frame: Uint8Array): ClientMessage {
  const decoder = decoding.createDecoder(frame);
  const type = decoding.readVarUint(decoder);
  switch (type) {
    case MESSAGE.sync:
      return readSync(decoder);
    case MESSAGE.guardedUpdate:
      return { type: "update", update: readBytes(decoder), isAnswer: false, isGuarded: true };
    case MESSAGE.saved:
      return { type: "saved", number: readSaved(decoder) };
    case MESSAGE.facts:
      return { type: "facts", cursor: new TextDecoder().decode(readBytes(decoder)) };
    case MESSAGE.awareness:
    case MESSAGE.auth:
    case MESSAGE.queryAwareness:
      return { type: "ignored" };
    default:
      throw new Error(`Unknown message type ${type}`);
  }
}

function write(header: readonly number[], payload?: Uint8Array): Uint8Array<ArrayBuffer> {
  return encoding.encode((encoder) => {
    for (const number of header) {
      encoding.writeVarUint(encoder, number);
    }
    if (payload) {
      encoding.writeVarUint8Array(encoder, payload);
    }
  });
}

export function writeSync(step: keyof typeof SYNC_STEP, bytes: Uint8Array) {
  return write([MESSAGE.sync, SYNC_STEP[step]], bytes);
}

/** An awareness update with no entries: y-websocket drops a socket that is silent for 30 seconds. */
export function writeHeartbeat() {
  return write([MESSAGE.awareness], Uint8Array.of(0));
}

/** Encodes an update that the server applies only if it continues its client id's clock, and echoes like any other. */
export function writeGuardedUpdate(update: Uint8Array) {
  return write([MESSAGE.guardedUpdate], update);
}

export function writeSaved(number: number) {
  return write([MESSAGE.saved, number]);
}

export function readSaved(decoder: decoding.Decoder): number {
  const number = decoding.readVarUint(decoder);
  if (!Number.isSafeInteger(number)) {
    throw new Error("The number is out of range");
  }
  return number;
}

export function writeFactsRequest(cursor: string) {
  return write([MESSAGE.facts], new TextEncoder().encode(cursor));
}

export function writeFactsPage(page: FactsPage) {
  return write([MESSAGE.facts], new TextEncoder().encode(JSON.stringify(page)));
}

export function readFactsPage(decoder: decoding.Decoder): FactsPage {
  return JSON.parse(decoding.readVarString(decoder));
}

import { CLOSE } from "../wire.ts";

/** Reconnect after `tryLater` or a lost line. Each close has a reason, in a sentence. */
export const TOGETHER_CLOSE = {
  ...CLOSE,
  /** A viewer tried to start a session, or its link is not open. */
  notAllowed: 4405,
  /** The server knows no such session. After a restart it is back once a member has sent `start` again. */
  noSession: 4404,
  /** The same tab has connected again, on another socket. */
  replaced: 4409,
  /** A member ended the session, its link closed, or it had no member for too long. */
  ended: 4410,
  /** The session has all the participants that it can hold, or the team all the sessions. */
  full: 4429,
} as const;

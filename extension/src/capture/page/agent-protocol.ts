// What the worker and the script in a page say to each other. One port carries one request.
export const AGENT_PORT = "agent";

export type AgentRequest =
  | { type: "fetch"; url: string; range: string | null }
  | { type: "read"; elementId: string }
  | { type: "record"; elementId: string };

/** Bytes are sent only when asked for, so that a fast source cannot fill the worker's memory. */
export type ToAgent = AgentRequest | { type: "more" } | { type: "stop" };

export interface ResponseHead {
  status: number;
  url: string;
  headers: [string, string][];
}

export type FromAgent =
  | ({ type: "head" } & ResponseHead)
  | { type: "bytes"; base64: string; seconds?: number }
  | { type: "end" }
  | { type: "error"; message: string };

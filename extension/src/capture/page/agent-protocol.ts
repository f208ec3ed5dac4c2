// The messages between the worker and the script injected into a page. One port carries one request.
export const AGENT_PORT = "agent";

export type AgentRequest =
  | { type: "fetch"; url: string; range: string | null; usesBridge?: boolean }
  | { type: "read"; elementId: string }
  | { type: "record"; elementId: string };

/** A message to the page. Bytes are pulled with `more`, so a fast source cannot fill the worker's memory. */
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

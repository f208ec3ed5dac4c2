import type { ErrorBody, GrantResult } from "./api.ts";
import { API_PREFIX } from "./paths.ts";

/** A refusal by the server or, with status 0, no answer from it. */
export class RequestError extends Error {
  /** From the Retry-After header. */
  declare retryAfterSeconds?: number;

  constructor(
    readonly status: number,
    readonly code: string,
    message: string,
    readonly body?: unknown,
  ) {
    super(message);
  }

  /** Whether the same request may work later. */
  get isTemporary(): boolean {
    return this.status === 0 || this.status === 429 || this.status >= 500;
  }

  /** Whether it may work once the server has more disk space. */
  get isDiskFull(): boolean {
    return this.status === 507;
  }

  /** Whether it may work once the device is signed in again, or its account or team is enabled. */
  get isAccessPaused(): boolean {
    return this.status === 401 || this.code === "teamDisabled";
  }
}

export interface RequestOptions {
  /** A device token or a grant. */
  token?: string | null;
  /** A Blob goes as it is, and anything else as JSON. */
  body?: unknown;
  headers?: Record<string, string>;
  signal?: AbortSignal;
  /** Lets the request complete even if the page closes. */
  keepalive?: boolean;
}

/** What a status means when it comes without the API's error body: from a proxy, or in answer to a HEAD. */
const BARE_REFUSALS: Record<number, [code: string, message: string]> = {
  413: ["proxyLimit", "A proxy in front of the server refuses this much data. Tell whoever runs the server."],
  507: ["diskFull", "The server's disk is full."],
};

export function toRequestError(status: number, text: string): RequestError {
  let body: Partial<ErrorBody> | undefined;
  try {
    body = JSON.parse(text);
  } catch {
    // A proxy's error page is not JSON. The status alone then describes the failure.
  }
  const [code, message] = BARE_REFUSALS[status] ?? ["refused", `The server answered ${status}.`];
  return new RequestError(status, body?.error?.code ?? code, body?.error?.message ?? message, body);
}

export function unreachable(serverUrl: string): RequestError {
  return new RequestError(0, "unreachable", `The server at ${serverUrl} cannot be reached.`);
}

export async function send(
  serverUrl: string,
  method: string,
  path: string,
  options: RequestOptions = {},
): Promise<Response> {
  const { token, body, headers, signal, keepalive } = options;
  const isJson = body !== undefined && !(body instanceof Blob);
  const response = await fetch(serverUrl + API_PREFIX + path, {
    method,
    signal,
    keepalive,
    headers: {
      ...(token && { authorization: `Bearer ${token}` }),
      ...(isJson && { "content-type": "application/json" }),
      ...headers,
    },
    body: isJson ? JSON.stringify(body) : body,
  }).catch(() => {
    throw unreachable(serverUrl);
  });
  if (!response.ok) {
    // If the body breaks off, the status alone still says what went wrong.
    const error = toRequestError(response.status, await response.text().catch(() => ""));
    error.retryAfterSeconds = Number(response.headers.get("retry-after")) || undefined;
    throw error;
  }
  return response;
}

export async function request<Result>(...call: Parameters<typeof send>): Promise<Result> {
  const response = await send(...call);
  return response.json().catch(() => {
    throw new RequestError(
      0,
      "notReelpass",
      `The answer from ${call[0]} did not come from a Reelpass server.`,
    );
  }) as Promise<Result>;
}

/** Returns the refusal in a failed grant request as a normal result, and rethrows any other error. */
export function refusalIn(error: unknown): GrantResult {
  const body = error instanceof RequestError ? (error.body as GrantResult | undefined) : undefined;
  if (body?.ok === false) {
    return body;
  }
  throw error;
}

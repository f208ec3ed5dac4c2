// Turns tus-js-client's failures into the API's errors, for the devices and the typed client.

import { RequestError, toRequestError, unreachable } from "./http-client.ts";

interface TusResponse {
  getStatus(): number;
  getBody(): string;
}

export interface TusError extends Error {
  originalRequest?: { getMethod(): string } | null;
  originalResponse?: TusResponse | null;
  causingError?: Error | null;
}

/** For `onAfterResponse`. On any failed HEAD, tus would start from nothing. Only a refusal should make it do so. */
export function throwOnServerError(_request: unknown, response: TusResponse): void {
  if (response.getStatus() >= 500) {
    throw toRequestError(response.getStatus(), response.getBody());
  }
}

export function fromTusError({ originalResponse, causingError }: TusError, serverUrl: string): RequestError {
  if (originalResponse) {
    return toRequestError(originalResponse.getStatus(), originalResponse.getBody());
  }
  return causingError instanceof RequestError ? causingError : unreachable(serverUrl);
}

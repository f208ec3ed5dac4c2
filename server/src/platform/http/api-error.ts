export class ApiError extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    message: string,
    readonly retryAfterSeconds?: number,
  ) {
    super(message);
  }
}

/** Also the answer for another team's things, so that their ids cannot be probed. */
export function notFound(thing: string): ApiError {
  return new ApiError(404, "notFound", `There is no such ${thing}.`);
}

export function forbidden(message: string): ApiError {
  return new ApiError(403, "forbidden", message);
}

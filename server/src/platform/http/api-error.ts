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

/** Builds a 404. Also used for another team's resources, so that their ids cannot be probed. */
export function notFound(thing: string): ApiError {
  return new ApiError(404, "notFound", `There is no such ${thing}.`);
}

export function forbidden(message: string): ApiError {
  return new ApiError(403, "forbidden", message);
}

/** Returns the value, or throws a 404 if there is none. */
export function orNotFound<Value>(value: Value | undefined, thing: string): Value {
  if (value === undefined) {
    throw notFound(thing);
  }
  return value;
}

export function overLimit(message: string): ApiError {
  return new ApiError(409, "overLimit", message);
}

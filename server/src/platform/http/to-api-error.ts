import { InputError } from "@reelpass/shared/fields";
import type { FastifyError } from "fastify";
import { ApiError } from "./api-error.ts";

const DISK_FULL_CODES = ["ENOSPC", "EDQUOT", "EFBIG", "SQLITE_FULL", "53100"];

export function isDiskFull(error: unknown): boolean {
  return DISK_FULL_CODES.includes((error as NodeJS.ErrnoException | undefined)?.code ?? "");
}

/** What the caller is told about a thrown value. Nothing of an unexpected fault is passed on. */
export function toApiError(error: unknown): ApiError {
  if (error instanceof ApiError) {
    return error;
  }
  if (error instanceof InputError) {
    return new ApiError(400, "badInput", error.message);
  }
  if (isDiskFull(error)) {
    return new ApiError(507, "diskFull", "The server's disk is full.");
  }
  const { statusCode, message } = (error ?? {}) as Partial<FastifyError>;
  if (statusCode && statusCode >= 400 && statusCode < 500) {
    return new ApiError(statusCode, statusCode === 413 ? "tooLarge" : "badRequest", message ?? "Bad request");
  }
  return new ApiError(503, "unavailable", "The server cannot do that right now. Try again shortly.");
}

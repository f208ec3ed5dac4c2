import type { IncomingHttpHeaders } from "node:http";
import { InputError, nameField, parseInput, textField } from "@reelpass/shared/fields";
import { LIMITS } from "@reelpass/shared/limits";
import { RECEIVED_LIMITS } from "@reelpass/shared/received-limits";
import { Metadata } from "@tus/server";
import * as z from "zod";
import { ApiError } from "../../platform/http/api-error.ts";

export interface DeclaredFile {
  size: number;
  name: string;
  authorName?: string;
  fingerprint?: string;
}

const metadataSchema = z.object({
  filename: textField(0, RECEIVED_LIMITS.fileName).nullish(),
  authorName: nameField(LIMITS.name).nullish(),
  fingerprint: textField(0, RECEIVED_LIMITS.fingerprint).nullish(),
});

function parseMetadata(header: string | string[] | undefined): Record<string, string | null> {
  try {
    return header ? Metadata.parse(String(header)) : {};
  } catch {
    throw new InputError("Upload-Metadata must have ASCII keys and base64 values.");
  }
}

/** Drops a name's folders, and the control characters that could disguise its extension. */
function cleanName(name: string): string {
  const base = name.split(/[\\/]/).at(-1) ?? "";
  return base.replace(/[\p{Cc}\p{Bidi_Control}]/gu, "").trim() || "Untitled file";
}

/** Reads what a tus creation request says about its file. */
export function readDeclaredFile(headers: IncomingHttpHeaders): DeclaredFile {
  const length = String(headers["upload-length"]);
  if (!/^\d{1,15}$/.test(length)) {
    throw new InputError("Upload-Length must give the file's size, so that room can be reserved for it.");
  }
  if (Number(length) === 0) {
    throw new ApiError(400, "emptyFile", "The file is empty.");
  }
  const metadata = parseMetadata(headers["upload-metadata"]);
  // Uppy and some other clients say `name`.
  const given = parseInput(metadataSchema, { ...metadata, filename: metadata.filename ?? metadata.name });
  return {
    size: Number(length),
    name: cleanName(given.filename ?? ""),
    authorName: given.authorName ?? undefined,
    fingerprint: given.fingerprint ?? undefined,
  };
}

import { toFileName } from "@reelpass/shared/format";
import contentDisposition from "content-disposition";

/** File systems allow 255 bytes for a name, and nginx by default 4 kB for all of a response's headers. */
const MAX_TITLE_BYTES = 200;

/**
 * Builds the `Content-Disposition` of a file that is named for a title. The header is all ASCII, with the real name
 * in `filename*`: Node refuses some Latin-1 in this header, and clients disagree on how to read the rest.
 */
export function attachment(
  title: string,
  extension: string,
  type: "attachment" | "inline" = "attachment",
): string {
  const { read } = new TextEncoder().encodeInto(title, new Uint8Array(MAX_TITLE_BYTES));
  const name = toFileName(title.slice(0, read), extension).replace(/\.$/, "");
  const fallback = name
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .replace(/[^ -~]/gu, "_");
  return contentDisposition(name, { fallback, type });
}

// Checks the programs that draw images and PDFs.

import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { MINUTE } from "@reelpass/shared/time";
import { findProgram } from "../../media/ffmpeg/find-program.ts";
import { findHeicDecoder } from "../../media/pages/decode-heic.ts";
import { POPPLER_PROGRAMS } from "../../media/pages/pdf-reader.ts";
import { type Finding, ok, warning } from "./finding.ts";

export async function checkImages(): Promise<Finding> {
  const { default: sharp } = await import("sharp");
  const found = `sharp ${sharp.versions.sharp} draws images`;
  return ok(
    (await findHeicDecoder())
      ? `${found}, and libheif's decoder is there for HEIC.`
      : `${found}. For HEIC too, install libheif's heif-convert, from Debian's libheif-examples.`,
  );
}

export async function checkPoppler(): Promise<Finding> {
  for (const name of POPPLER_PROGRAMS) {
    const program = await findProgram(name);
    if (!program) {
      return warning(
        `There is no ${name}, so PDFs cannot be shared. Install Poppler, such as Debian's poppler-utils.`,
      );
    }
    await promisify(execFile)(program.path, ["-v"], { timeout: MINUTE });
  }
  return ok(`Poppler's ${POPPLER_PROGRAMS.join(" and ")} run.`);
}

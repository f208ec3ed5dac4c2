// Draws a PDF's pages with Poppler's programs, one process for each picture.

import { PAGE_PIXELS } from "@reelpass/shared/kinds";
import { MissingProgramError, RefusedFileError } from "../catalog/file-errors.ts";
import { KIND_LIMITS } from "../catalog/kind-limits.ts";
import { longerSideOf, placeOf, shrinkTo, withLongerSide } from "../catalog/page-sizes.ts";
import type { Size } from "../catalog/picture-limit.ts";
import { findProgram } from "../ffmpeg/find-program.ts";
import type { OpenFile, PageReader } from "./page-reader.ts";
import { runLimited, serverFailure } from "./run-limited.ts";

export const PDF_LIMITS = { seconds: 30, bytes: 2e9 };
export const POPPLER_PROGRAMS = ["pdfinfo", "pdftoppm"] as const;

const POINTS_PER_INCH = 72;
/** A sheet that would be coarser than this in one picture also gets tiles. */
const LEAST_DPI = 150;
const PAGES_AHEAD = 50;
/** Poppler's exit codes for a file that it cannot open, that forbids what is asked, and for any other fault of it. */
const FILE_FAULTS = [1, 3, 99];

const DAMAGED = "The PDF is damaged, so the server cannot read it. Export it again.";
const LOCKED = "The PDF is locked with a password. Export a copy that opens without one.";
const NO_POPPLER =
  "This server cannot draw PDFs, since it has no Poppler. Ask the operator to install poppler-utils, and then retry.";

async function runPoppler(name: (typeof POPPLER_PROGRAMS)[number], args: string[], file: OpenFile) {
  const program = await findProgram(name);
  if (!program) {
    throw new MissingProgramError(NO_POPPLER);
  }
  const exit = await runLimited(program.path, [...args, file.path], PDF_LIMITS, file);
  if (exit.code === 0) {
    return exit.output;
  }
  if (!FILE_FAULTS.includes(exit.code) || /^I\/O Error/m.test(exit.lastLines)) {
    throw serverFailure(name, exit);
  }
  const isLocked = /Incorrect password|security handler/.test(exit.lastLines);
  throw new RefusedFileError(isLocked ? LOCKED : DAMAGED, { cause: exit.lastLines });
}

/** Reads the number of pages, and the upright size in points of those from `first` to `last`. */
async function readSheets(file: OpenFile, first: number, last: number) {
  const report = `\n${await runPoppler("pdfinfo", ["-f", String(first), "-l", String(last)], file)}`;
  // The title and the other metadata come before this line, and can imitate any line.
  const facts = report.slice(report.lastIndexOf("\nPages:"));
  const lines = facts.matchAll(/^Page +\d+ size: +(\S+) x (\S+) pts.*\r?\nPage +\d+ rot: +(\d+)/gm);
  const sheets = [...lines].map(([, across, down, degrees]): Size => {
    const [width, height] = Number(degrees) % 180 === 0 ? [across, down] : [down, across];
    return { width: Number(width), height: Number(height) };
  });
  const count = Number(/^\nPages: +(\d+)/.exec(facts)?.[1]);
  if (count > KIND_LIMITS.documentPages) {
    throw new RefusedFileError(`The PDF has ${count} pages. The limit is ${KIND_LIMITS.documentPages}.`);
  }
  const isWhole = sheets.length === Math.min(last, count) - first + 1;
  if (
    !isWhole ||
    !sheets.every(({ width, height }) => width > 0 && height > 0 && width * height < Infinity)
  ) {
    throw new RefusedFileError(DAMAGED);
  }
  return sheets;
}

function fullSizeOf(sheet: Size): Size {
  const pixels = Math.round((longerSideOf(sheet) * LEAST_DPI) / POINTS_PER_INCH);
  return withLongerSide(sheet, Math.min(Math.max(pixels, PAGE_PIXELS), KIND_LIMITS.documentSide));
}

/** Draws an area of a page that is scaled to `size`. */
async function drawArea(file: OpenFile, page: number, size: Size, area = { left: 0, top: 0, ...size }) {
  // By resolution, since `-scale-to-x` and `-scale-to-y` treat a turned page differently from release to release.
  const [sheet = size] = await readSheets(file, page, page);
  const dpi = (POINTS_PER_INCH * longerSideOf(size)) / longerSideOf(sheet);
  const numbers = {
    f: page,
    l: page,
    r: dpi.toFixed(9),
    x: area.left,
    y: area.top,
    W: area.width,
    H: area.height,
  };
  const args = Object.entries(numbers).flatMap(([name, value]) => [`-${name}`, String(value)]);
  const bytes = await runPoppler(
    "pdftoppm",
    [...args, "-q", "-cropbox", "-jpeg", "-jpegopt", "quality=90"],
    file,
  );
  if (bytes.length === 0) {
    throw new RefusedFileError(DAMAGED);
  }
  return bytes;
}

export const pdfReader: PageReader = {
  measure: async (file) => (await readSheets(file, 1, KIND_LIMITS.documentPages)).map(fullSizeOf),

  async draw(file, size, part) {
    const place = part.tile && placeOf(size, part.tile);
    const scaled = place?.size ?? shrinkTo(size, part.smallSide ?? PAGE_PIXELS);
    const bytes = await drawArea(file, part.page, scaled, place?.area);
    return [{ ...part, bytes }];
  },

  async *drawAhead(file, pages) {
    for (const [index, size] of pages.slice(1, PAGES_AHEAD).entries()) {
      yield* await pdfReader.draw(file, size, { page: index + 2 });
    }
  },
};

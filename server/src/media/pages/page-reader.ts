import type { Container } from "@reelpass/shared/containers";
import type { Tile } from "../catalog/page-sizes.ts";
import type { Size } from "../catalog/picture-limit.ts";
import type { RunContext } from "./run-limited.ts";

export const POSTER_PIXELS = 1280;

/** An original on the local disk. */
export interface OpenFile extends RunContext {
  path: string;
  container: Container;
}

/** A page's picture, or one of its tiles. Pages count from 1. */
export interface Part {
  page: number;
  tile?: Tile;
  /** The longer side of a small JPEG of the page, which is wanted in place of its picture. */
  smallSide?: number;
}

/** A JPEG, or a WebP if it has transparency. */
export interface Drawn extends Part {
  bytes: Buffer;
}

/** Draws one kind of file. Each method throws a `RefusedFileError` if the file is at fault. */
export interface PageReader {
  /** Returns each page's full size, without decoding any. */
  measure(file: OpenFile): Promise<Size[]>;
  /** Draws a part of a page of this size, and any neighbours that cost little more. */
  draw(file: OpenFile, size: Size, part: Part): Promise<Drawn[]>;
  /** Draws what is likely to be asked for after the first page. */
  drawAhead(file: OpenFile, pages: Size[]): AsyncIterable<Drawn>;
}

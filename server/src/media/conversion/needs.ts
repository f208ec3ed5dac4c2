import type { Container } from "@reelpass/shared/containers";
import type { Logger } from "pino";
import type { Settings } from "../../platform/config/settings.ts";
import type { CatalogNeeds } from "../catalog/store-file.ts";
import type { Video } from "../catalog/videos.ts";
import type { FfmpegFinder } from "../ffmpeg/find-ffmpeg.ts";
import type { OriginalReader } from "../ffmpeg/original-reader.ts";
import type { ContainerReader } from "./container-reader.ts";

export interface ConversionNeeds extends CatalogNeeds {
  log: Logger;
  reader: ContainerReader;
  ffmpegFinder: FfmpegFinder;
  originals: OriginalReader;
  settings: Pick<Settings, "data">;
}

/** One run of a job on a video whose whole original is here. */
export interface ConversionContext {
  needs: ConversionNeeds;
  video: Video & { uploadId: string; container: Container };
  attempts: number;
  signal: AbortSignal;
}

import { hasWaveform } from "../../media/catalog/describe-playback.ts";
import { readVideo } from "../../media/catalog/videos.ts";
import type { Pages } from "../../media/kinds/pages.ts";
import type { Part } from "../../media/pages/page-reader.ts";
import { readWaveform } from "../../media/sound/read-waveform.ts";
import { ApiError, notFound, orNotFound } from "../../platform/http/api-error.ts";
import type { Call, Route } from "../../platform/http/route.ts";
import type { SendNeeds } from "./send-file.ts";
import { type Viewer, type ViewerNeeds, viewerRoutes } from "./viewer-routes.ts";

export type PageRouteNeeds = SendNeeds & ViewerNeeds & { pages: Pages };

/** Access may have ended during the wait for a picture to be drawn. */
async function requireStillAllowed(viewer: Viewer): Promise<void> {
  if (!(await viewer.isStillAllowed())) {
    throw new ApiError(401, "noGrant", "Access to this video has ended.");
  }
}

export async function sendPart(needs: PageRouteNeeds, { reply }: Call, viewer: Viewer, part: Part) {
  const video = await readVideo(needs.database, viewer.videoId);
  const left = new AbortController();
  reply.raw.once("close", () => left.abort());
  const bytes = orNotFound(await needs.pages.read(video, part, viewer.id, left.signal), "page");
  await requireStillAllowed(viewer);
  reply.type(bytes.toString("latin1", 0, 4) === "RIFF" ? "image/webp" : "image/jpeg");
  return bytes;
}

export async function sendWaveform(needs: PageRouteNeeds, { reply }: Call, viewer: Viewer) {
  const video = await readVideo(needs.database, viewer.videoId);
  const peaks = orNotFound(hasWaveform(video) ? await readWaveform(needs, video) : undefined, "waveform");
  await requireStillAllowed(viewer);
  reply.type("application/octet-stream");
  return peaks;
}

const pageOf = ({ param }: Call) => Number(/^\d{1,9}$/.exec(param("page"))?.[0]);

function tileOf({ param }: Call) {
  const [, level, column, row] = /^(\d{1,2})-(\d{1,4})-(\d{1,4})$/.exec(param("tile")) ?? [];
  if (!level) {
    throw notFound("tile");
  }
  return { level: Number(level), column: Number(column), row: Number(row) };
}

export function pageRoutes(needs: PageRouteNeeds): Route[] {
  return [
    ...viewerRoutes(needs, "pages/:page", (call, viewer) =>
      sendPart(needs, call, viewer, { page: pageOf(call) }),
    ),
    ...viewerRoutes(needs, "pages/:page/tiles/:tile", (call, viewer) =>
      sendPart(needs, call, viewer, { page: pageOf(call), tile: tileOf(call) }),
    ),
    ...viewerRoutes(needs, "waveform", (call, viewer) => sendWaveform(needs, call, viewer)),
  ];
}

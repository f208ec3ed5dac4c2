import { API_PREFIX } from "@reelpass/shared/paths";
import { routePath } from "@reelpass/shared/routes/route-path";
import { readVideo } from "../../media/catalog/videos.ts";
import { ApiError } from "../../platform/http/api-error.ts";
import { type Call, guardedBy, type Route } from "../../platform/http/route.ts";
import {
  findGrant,
  type Grant,
  type GrantNeeds,
  grantRoute,
  mediaGrantToken,
  requireGrant,
  setMediaCookie,
} from "../access/grant-route.ts";
import { limitList } from "../access/limit-guest.ts";
import { listShownVersions } from "../access/list-shown.ts";
import { downloadRefusal, mayDownload, withoutUnapproved } from "../access/may-download.ts";
import { describeLink } from "../access/shared-video.ts";
import { findShown } from "../access/shown-videos.ts";
import type { SendNeeds } from "../playback/send-file.ts";
import { recordDownload } from "../viewers/record-download.ts";
import { readOriginals, zipSizeOf } from "./originals.ts";
import { sendZip } from "./send-zip.ts";

type Needs = GrantNeeds & SendNeeds;
type GuestCall = Call & { grant: Grant };

async function readContents(needs: Needs, call: GuestCall) {
  const { grant } = call;
  const { sql } = needs.database;
  if (!grant.allowDownload) {
    throw downloadRefusal(grant);
  }
  const shown = await limitList(needs, call, grant, () => listShownVersions(needs, grant));
  const stored = await readOriginals(sql, grant.teamId, shown);
  const originals = await withoutUnapproved(sql, grant, stored);
  return {
    originals,
    unavailable: shown.length - stored.length,
    unapproved: stored.length - originals.length,
  };
}

async function downloadAll(needs: Needs, call: GuestCall): Promise<void> {
  const { grant } = call;
  const { database } = needs;
  const { originals, unapproved } = await readContents(needs, call);
  const [first] = originals;
  if (!first) {
    throw unapproved > 0
      ? downloadRefusal(grant)
      : new ApiError(404, "notFound", "There is no file to download yet.");
  }
  await sendZip(needs, call, {
    title: (await describeLink(needs, grant)).collectionTitle ?? (await readVideo(database, first.id)).title,
    teamId: grant.teamId,
    originals,
    async isStillAllowed(videoId) {
      const current = await findGrant(needs, grant.tokenHash);
      return (
        current && (await findShown(database, current, videoId)) && mayDownload(database, current, videoId)
      );
    },
    onFile: (videoId) => recordDownload(needs, grant, videoId, "original"),
  });
}

export function guestDeliveryRoutes(needs: Needs): Route[] {
  const byCookie = guardedBy("grant", (call) => requireGrant(needs, call, mediaGrantToken(call)));
  return [
    grantRoute(needs)("GET /grant/download", (call) => downloadAll(needs, call)),
    byCookie("GET /media/:linkId/download-all", (call) => downloadAll(needs, call)),
    grantRoute(needs)("GET /grant/download/contents", async (call) => {
      const { linkId } = call.grant;
      const { originals, ...leftOut } = await readContents(needs, call);
      setMediaCookie(needs, call, linkId);
      const url = needs.publicUrl() + API_PREFIX + routePath("GET /media/:linkId/download-all", { linkId });
      return { count: originals.length, size: zipSizeOf(originals), ...leftOut, url };
    }),
  ];
}

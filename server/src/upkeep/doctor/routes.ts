// The server's side of `reelpass doctor`. These routes store nothing, and take only a token that is signed with the
// server's own key, so a caller must be able to read its database.

import { LIMITS } from "@reelpass/shared/limits";
import { MINUTE } from "@reelpass/shared/time";
import type { Clock } from "../../platform/config/clock.ts";
import { ApiError } from "../../platform/http/api-error.ts";
import { readFileBody } from "../../platform/http/read-file-body.ts";
import { bearerToken, guardedBy, type Route } from "../../platform/http/route.ts";
import type { ServerKeys } from "../../platform/passwords/server-keys.ts";
import { readSigned, sign } from "../../platform/passwords/signed.ts";
import { chooseRange } from "../../sharing/playback/choose-range.ts";

const TOKEN_LIFETIME = 10 * MINUTE;

/** No stretch of it repeats, so a wrong range cannot pass for the right one. */
export const SAMPLE = Buffer.from(Uint16Array.from({ length: 2048 }, (_, index) => index).buffer);

interface DoctorNeeds {
  keys: Pick<ServerKeys, "ticketKey">;
  now: Clock;
}

export function newDoctorToken({ keys, now }: DoctorNeeds): string {
  return sign(keys, "doctor", String(now() + TOKEN_LIFETIME));
}

export function doctorRoutes(needs: DoctorNeeds & { publicUrl(): string }): Route[] {
  const { keys, now } = needs;
  const doctorRoute = guardedBy("doctor", ({ request }) => {
    const expiresAt = readSigned(keys, "doctor", bearerToken(request) ?? "");
    if (!expiresAt || Number(expiresAt) <= now()) {
      throw new ApiError(
        401,
        "notDoctor",
        "Only reelpass doctor, with this server's database, can call this.",
      );
    }
    return {};
  });
  return [
    doctorRoute("GET /doctor/client", async ({ request: { ip, ips = [ip], socket, headers } }) => ({
      address: ip,
      peerAddress: socket.remoteAddress ?? "",
      forwardedFor: String(headers["x-forwarded-for"] ?? "").match(/[^\s,]+/g) ?? [],
      believedHops: ips.length - 1,
      port: socket.localPort ?? 0,
      publicUrl: needs.publicUrl(),
    })),
    doctorRoute("GET /doctor/range", async ({ request, reply }) => {
      const range = chooseRange(request.headers.range, SAMPLE.length);
      // The type of a video, so that a proxy treats it as one.
      reply.type("video/mp4").header("accept-ranges", "bytes");
      if (typeof range === "string") {
        return SAMPLE;
      }
      reply.code(206).header("content-range", `bytes ${range.start}-${range.end}/${SAMPLE.length}`);
      return SAMPLE.subarray(range.start, range.end + 1);
    }),
    doctorRoute("PATCH /doctor/body", async ({ request }) => ({
      bytes: (await readFileBody(request, LIMITS.uploadChunkBytes)).length,
    })),
  ];
}

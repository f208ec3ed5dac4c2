import * as z from "zod";
import type { RouteTable } from "./route-spec.ts";

export const DOCTOR_ROUTES = {
  "GET /doctor/client": {
    summary: "For reelpass doctor: report where this request seems to come from",
    result: z.object({
      /** The address that rate limits count against. */
      address: z.string(),
      /** The other end of the server's own connection. */
      peerAddress: z.string(),
      forwardedFor: z.array(z.string()),
      /** How many of those, from the last, the server believes. */
      believedHops: z.number(),
      port: z.number(),
      /** What the server builds its links from. */
      publicUrl: z.string(),
    }),
  },
  "GET /doctor/range": { summary: "For reelpass doctor: get a fixed sample, with byte ranges" },
  "PATCH /doctor/body": {
    summary: "For reelpass doctor: count and discard a body as large as an upload's chunk",
    fileTypes: ["application/offset+octet-stream"],
    result: z.object({ bytes: z.number() }),
  },
} satisfies RouteTable;

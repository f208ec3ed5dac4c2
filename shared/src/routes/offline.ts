import {
  manifestAnswer,
  manifestRequest,
  offlinePolicy,
  offlineSize,
  offlineSizesRequest,
} from "../offline.ts";
import type { RouteTable } from "./route-spec.ts";

/** While a team's policy forbids it, all but the policy's own routes answer 403 `offlineDisabled`. */
export const OFFLINE_ROUTES = {
  "GET /teams/:teamId/offline-policy": {
    summary: "Say whether the team's members may keep videos offline",
    result: offlinePolicy,
  },
  "PUT /teams/:teamId/offline-policy": {
    summary: "Allow or forbid keeping videos offline. Devices remove their copies when they next connect",
    body: offlinePolicy,
    result: offlinePolicy,
  },
  "POST /teams/:teamId/offline-sizes": {
    summary: "Say how much room each video takes offline, or why it cannot be kept, in the order given",
    body: offlineSizesRequest,
    result: offlineSize.array(),
  },
  "POST /videos/:videoId/offline": {
    summary: "List the files that a device needs to play the video offline. Starts a smaller copy if needed",
    body: manifestRequest,
    result: manifestAnswer,
  },
  "GET /videos/:videoId/offline/:fileId": {
    summary: "Get one of those files, with byte ranges if it has a size. Counts no view",
  },
} satisfies RouteTable;

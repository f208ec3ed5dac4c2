import { accessRoutes } from "./access/routes.ts";
import { accountRoutes } from "./accounts/routes.ts";
import { brandRoutes } from "./brand/routes.ts";
import { captionRoutes } from "./captions/routes.ts";
import { guestCommentRoutes } from "./comments/guest-routes.ts";
import { mergeReviews } from "./comments/merge-reviews.ts";
import { teamCommentRoutes } from "./comments/team-routes.ts";
import { describeApi } from "./http/openapi.ts";
import type { Route } from "./http/route.ts";
import { publicRoute } from "./http/route.ts";
import { linkRoutes } from "./links/routes.ts";
import { notifyRoutes } from "./notify/routes.ts";
import { operatorRoutes } from "./operator/routes.ts";
import { previewRoutes } from "./pages/preview.ts";
import { playbackRoutes } from "./playback/routes.ts";
import type { Services } from "./services.ts";
import { singleSignOnRoutes } from "./sso/routes.ts";
import { teamAdminRoutes } from "./teams/admin-routes.ts";
import { teamRoutes } from "./teams/routes.ts";
import { collectionRoutes } from "./videos/collection-routes.ts";
import { videoRoutes } from "./videos/routes.ts";
import { trashRoutes } from "./videos/trash-routes.ts";
import { uploadRoutes } from "./videos/upload-routes.ts";
import { viewerListRoutes } from "./viewers/routes.ts";
import { webhookRoutes } from "./webhooks/routes.ts";

const FEATURE_ROUTES = [
  accountRoutes,
  teamRoutes,
  videoRoutes,
  collectionRoutes,
  uploadRoutes,
  linkRoutes,
  (services: Services) => accessRoutes({ ...services, mergeReviews }),
  playbackRoutes,
  captionRoutes,
  guestCommentRoutes,
  teamCommentRoutes,
  viewerListRoutes,
  notifyRoutes,
  webhookRoutes,
  brandRoutes,
  previewRoutes,
  singleSignOnRoutes,
  teamAdminRoutes,
  operatorRoutes,
  trashRoutes,
];

export function apiRoutes(services: Services): Route[] {
  const routes: Route[] = [
    ...FEATURE_ROUTES.flatMap((routesOf) => routesOf(services)),
    publicRoute({
      method: "GET",
      path: "/openapi.json",
      summary: "This API as an OpenAPI 3.1 document",
      handle: async () => describeApi(routes, services.publicUrl()),
    }),
  ];
  return routes;
}

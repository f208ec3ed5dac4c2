import { linkRoutes } from "../library/links/routes.ts";
import { collectionRoutes } from "../library/videos/collection-routes.ts";
import { projectRoutes } from "../library/videos/project-routes.ts";
import { videoRoutes } from "../library/videos/routes.ts";
import { trashRoutes } from "../library/videos/trash-routes.ts";
import { uploadRoutes } from "../library/videos/upload-routes.ts";
import { notifyRoutes } from "../notifications/notify/routes.ts";
import { webhookRoutes } from "../notifications/webhooks/routes.ts";
import { accountRoutes } from "../people/accounts/routes.ts";
import { operatorRoutes } from "../people/operator/routes.ts";
import { singleSignOnRoutes } from "../people/sso/routes.ts";
import { teamAdminRoutes } from "../people/teams/admin-routes.ts";
import { teamRoutes } from "../people/teams/routes.ts";
import { describeApi } from "../platform/http/openapi.ts";
import { publicRoute, type Route } from "../platform/http/route.ts";
import { answeringWithFullUrls } from "../review/attachments/full-urls.ts";
import { attachmentRoutes } from "../review/attachments/routes.ts";
import { guestCommentRoutes } from "../review/comments/guest-routes.ts";
import { mergeReviews } from "../review/comments/merge-reviews.ts";
import { teamCommentRoutes } from "../review/comments/team-routes.ts";
import { guestRoundRoutes } from "../review/rounds/guest-routes.ts";
import { stillRoutes } from "../review/rounds/still-routes.ts";
import { teamRoundRoutes } from "../review/rounds/team-routes.ts";
import { searchRoutes } from "../review/search/routes.ts";
import { accessRoutes } from "../sharing/access/routes.ts";
import { brandRoutes } from "../sharing/brand/routes.ts";
import { guestDeliveryRoutes } from "../sharing/delivery/guest-routes.ts";
import { memberDeliveryRoutes } from "../sharing/delivery/member-routes.ts";
import { offlineRoutes } from "../sharing/offline/routes.ts";
import { previewRoutes } from "../sharing/pages/preview.ts";
import { captionRoutes } from "../sharing/playback/caption-routes.ts";
import { playbackRoutes } from "../sharing/playback/routes.ts";
import { mergeSentFiles } from "../sharing/received/guest-files.ts";
import { receivedRoutes } from "../sharing/received/routes.ts";
import { viewerListRoutes } from "../sharing/viewers/routes.ts";
import { doctorRoutes } from "../upkeep/doctor/routes.ts";
import type { Services } from "./services.ts";

const FEATURE_ROUTES = [
  accountRoutes,
  teamRoutes,
  videoRoutes,
  collectionRoutes,
  projectRoutes,
  uploadRoutes,
  linkRoutes,
  (services: Services) =>
    accessRoutes({
      ...services,
      mergeReviews: (change, merge) => mergeReviews(change, merge).then(() => mergeSentFiles(change, merge)),
    }),
  playbackRoutes,
  captionRoutes,
  guestDeliveryRoutes,
  memberDeliveryRoutes,
  offlineRoutes,
  (services: Services) =>
    answeringWithFullUrls(services, [...guestCommentRoutes(services), ...teamCommentRoutes(services)]),
  (services: Services) =>
    answeringWithFullUrls(services, [...guestRoundRoutes(services), ...teamRoundRoutes(services)]),
  attachmentRoutes,
  receivedRoutes,
  stillRoutes,
  searchRoutes,
  viewerListRoutes,
  notifyRoutes,
  webhookRoutes,
  brandRoutes,
  previewRoutes,
  singleSignOnRoutes,
  teamAdminRoutes,
  operatorRoutes,
  trashRoutes,
  doctorRoutes,
];

export function apiRoutes(services: Services): Route[] {
  const routes: Route[] = [
    ...FEATURE_ROUTES.flatMap((routesOf) => routesOf(services)),
    publicRoute("GET /openapi.json", async () => describeApi(routes, services.publicUrl())),
  ];
  return routes;
}

import { accessRoutes } from "./access/routes.ts";
import { accountRoutes } from "./accounts/routes.ts";
import { commentRoutes } from "./comments/routes.ts";
import { describeApi } from "./http/openapi.ts";
import { publicRoute, type Route } from "./http/route.ts";
import { linkRoutes } from "./links/routes.ts";
import { mediaRoutes } from "./media/routes.ts";
import { ticketRoutes } from "./media/tickets.ts";
import { teamRoutes } from "./teams/routes.ts";

export const API_ROUTES: readonly Route[] = [
  ...accountRoutes,
  ...teamRoutes,
  ...linkRoutes,
  ...accessRoutes,
  ...mediaRoutes,
  ...ticketRoutes,
  ...commentRoutes,
  publicRoute({
    method: "GET",
    path: "/openapi.json",
    summary: "This API as an OpenAPI 3.1 document",
    handle: async ({ services }) => describeApi(API_ROUTES, services.publicUrl()),
  }),
];

import { accessRoutes } from "./access/routes.ts";
import { accountRoutes } from "./accounts/routes.ts";
import { commentRoutes } from "./comments/routes.ts";
import type { Route } from "./http/route.ts";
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
];

// Checked by `pnpm typecheck` and never run. Each expected error fails the check if the handler is accepted.

import { publicRoute } from "./route.ts";

publicRoute("GET /server", async () => ({ features: [] }));
// @ts-expect-error: a route that the table does not have
publicRoute("GET /servers", async () => ({ features: [] }));
// @ts-expect-error: a result of the wrong shape
publicRoute("GET /server", async () => ({ features: "all" }));
// @ts-expect-error: a parameter that the path does not have
publicRoute("DELETE /links/:linkId", async ({ videoId }) => videoId);
// @ts-expect-error: a field that the body does not have
publicRoute("POST /password-resets", async ({ body }) => body.address);

// Checked by `pnpm typecheck` and never run. Each expected error fails the check if the call is accepted.

import type { VideoSummary } from "../api.ts";
import { type RouteCall, requestRoute } from "./calls.ts";
import { fileUrl, routePath } from "./route-path.ts";

declare const ask: RouteCall;
declare const askAsGuest: RouteCall<"/grant">;
declare const id: string;

(await ask("GET", `/videos/${id}`)) satisfies VideoSummary;
await ask("PUT", `/teams/${id}/retention`, { days: 7 });
await ask("GET", `/teams/${id}/audit?cursor=${id}`);
await askAsGuest("GET", "/verdict");
await requestRoute(id, "POST", "/password-resets", { body: { email: id } });

// @ts-expect-error: a misspelt path
await ask("GET", `/video/${id}`);
// @ts-expect-error: a segment too many
await ask("GET", `/videos/${id}/links/${id}`);
// @ts-expect-error: a path that could be anything
await ask("GET", id);
// @ts-expect-error: a method that the path does not have
await ask("PUT", `/videos/${id}`);
// @ts-expect-error: a path that is not below the prefix
await askAsGuest("GET", "/account");
// @ts-expect-error: an unknown query parameter
await ask("GET", `/teams/${id}/audit?page=${id}`);
// @ts-expect-error: a query on a route that takes none
await ask("GET", `/devices?cursor=${id}`);
// @ts-expect-error: an unknown field
await ask("PUT", `/teams/${id}/retention`, { days: 7, weeks: 1 });
// @ts-expect-error: a field of the wrong type
await ask("PUT", `/teams/${id}/retention`, { days: "7" });
// @ts-expect-error: a missing body
await ask("PUT", `/teams/${id}/retention`);
// @ts-expect-error: a missing body, where it goes in the options
await requestRoute(id, "POST", "/password-resets");
// @ts-expect-error: a body on a route that takes none
await ask("DELETE", `/links/${id}`, { force: true });
// @ts-expect-error: the result of another route
(await ask("GET", `/videos/${id}/links`)) satisfies VideoSummary;

routePath("GET /logos/:logoId", { logoId: "a" });
// @ts-expect-error: a route that the table does not have
routePath("POST /upload");
// @ts-expect-error: a parameter is missing
fileUrl("", "captions/:language");

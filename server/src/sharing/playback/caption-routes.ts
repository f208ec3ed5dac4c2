import { InputError } from "@reelpass/shared/fields";
import { canonicalLanguage } from "@reelpass/shared/language";
import { LIMITS } from "@reelpass/shared/limits";
import { type CaptionNeeds, removeCaptions, setCaptions } from "../../library/captions/captions.ts";
import { teamRoute } from "../../platform/http/guards/team-route.ts";
import { readFileBody } from "../../platform/http/read-file-body.ts";
import type { Call, Route } from "../../platform/http/route.ts";
import { type SendNeeds, sendNamedFile } from "./send-file.ts";
import { type ViewerNeeds, viewerRoutes } from "./viewer-routes.ts";

function languageInPath(param: Call["param"]): string {
  const language = canonicalLanguage(param("language"));
  if (!language) {
    throw new InputError("language must be a BCP 47 tag, such as en or pt-BR");
  }
  return language;
}

export function captionRoutes(needs: CaptionNeeds & SendNeeds & ViewerNeeds): Route[] {
  const forMembers = teamRoute(needs, "member");
  return [
    forMembers("PUT /videos/:videoId/captions/:language", async ({ request, param }) => {
      const language = languageInPath(param);
      const file = await readFileBody(request, LIMITS.captionBytes);
      return setCaptions(needs, param("videoId"), language, file);
    }),
    forMembers("DELETE /videos/:videoId/captions/:language", ({ param }) =>
      removeCaptions(needs, param("videoId"), languageInPath(param)),
    ),
    ...viewerRoutes(needs, "captions/:language", (call, viewer) =>
      sendNamedFile(needs, call, viewer, {
        kind: "captions",
        name: languageInPath(call.param),
        type: "text/vtt; charset=utf-8",
      }),
    ),
  ];
}

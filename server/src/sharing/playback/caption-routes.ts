import { InputError } from "@reelpass/shared/fields";
import { canonicalLanguage } from "@reelpass/shared/language";
import { LIMITS } from "@reelpass/shared/limits";
import { type CaptionNeeds, removeCaptions, setCaptions } from "../../library/captions/captions.ts";
import { teamRoute } from "../../platform/http/guards/team-route.ts";
import { readFileBody } from "../../platform/http/read-file-body.ts";
import type { Route } from "../../platform/http/route.ts";
import { type SendNeeds, sendNamedFile } from "./send-file.ts";
import { type ViewerNeeds, viewerRoutes } from "./viewer-routes.ts";

function parseLanguage(tag: string): string {
  const language = canonicalLanguage(tag);
  if (!language) {
    throw new InputError("language must be a BCP 47 tag, such as en or pt-BR");
  }
  return language;
}

export function captionRoutes(needs: CaptionNeeds & SendNeeds & ViewerNeeds): Route[] {
  const forMembers = teamRoute(needs, "member");
  return [
    forMembers("PUT /videos/:videoId/captions/:language", async ({ request, language, videoId }) => {
      const tag = parseLanguage(language);
      const file = await readFileBody(request, LIMITS.captionBytes);
      return setCaptions(needs, videoId, tag, file);
    }),
    forMembers("DELETE /videos/:videoId/captions/:language", ({ videoId, language }) =>
      removeCaptions(needs, videoId, parseLanguage(language)),
    ),
    ...viewerRoutes(needs, "captions/:language", (call, viewer) =>
      sendNamedFile(needs, call, viewer, {
        kind: "captions",
        name: parseLanguage(call.param("language")),
        type: "text/vtt; charset=utf-8",
      }),
    ),
  ];
}

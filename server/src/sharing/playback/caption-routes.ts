import { done } from "@reelpass/shared/api";
import { InputError } from "@reelpass/shared/fields";
import { formatBytes } from "@reelpass/shared/format";
import { canonicalLanguage } from "@reelpass/shared/language";
import { LIMITS } from "@reelpass/shared/limits";
import { savedCaptions } from "@reelpass/shared/saved-captions";
import { type CaptionNeeds, removeCaptions, setCaptions } from "../../library/captions/captions.ts";
import { teamRoute } from "../../platform/http/guards/team-route.ts";
import { readFileBody } from "../../platform/http/read-file-body.ts";
import { type Call, DONE, type Route } from "../../platform/http/route.ts";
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
    forMembers({
      method: "PUT",
      path: "/videos/:videoId/captions/:language",
      summary: `Add or replace captions: a WebVTT or SRT file as it is, of at most ${formatBytes(LIMITS.captionBytes)}`,
      fileTypes: ["text/vtt", "application/x-subrip"],
      result: savedCaptions,
      async handle({ request, param }) {
        const language = languageInPath(param);
        const file = await readFileBody(request, LIMITS.captionBytes);
        return setCaptions(needs, param("videoId"), language, file);
      },
    }),
    forMembers({
      method: "DELETE",
      path: "/videos/:videoId/captions/:language",
      summary: "Remove the captions in one language, if there are any",
      result: done,
      async handle({ param }) {
        await removeCaptions(needs, param("videoId"), languageInPath(param));
        return DONE;
      },
    }),
    ...viewerRoutes(needs, {
      path: "captions/:language",
      summary: "The captions in one language, as WebVTT",
      send: (call, viewer) =>
        sendNamedFile(needs, call, viewer, {
          kind: "captions",
          name: languageInPath(call.param),
          type: "text/vtt; charset=utf-8",
        }),
    }),
  ];
}

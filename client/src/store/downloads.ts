import { API_PREFIX } from "@reelpass/shared/paths";
import type { InputOf } from "@reelpass/shared/routes/table";
import { askServer, requireSession } from "./session.ts";

export type DownloadSelection = InputOf<"POST /teams/:teamId/downloads", "body">;

/** Asks the server for an address from which the browser can download these originals by itself. */
export async function prepareDownload(teamId: string, selection: DownloadSelection) {
  const { path, ...contents } = await askServer("POST", `/teams/${teamId}/downloads`, selection);
  return { ...contents, url: (await requireSession()).serverUrl + API_PREFIX + path };
}

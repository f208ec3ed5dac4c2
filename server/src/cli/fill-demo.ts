import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { request } from "@reelpass/shared/http-client";
import { SECOND } from "@reelpass/shared/time";
import { distPath } from "../platform/config/dist-path.ts";
import { OperatorError } from "../platform/config/operator-error.ts";
import { createClient } from "../sdk/index.ts";
import type { DemoClient } from "./demo-client-page.ts";
import { DEMO_FILES } from "./demo-files.ts";
import type { DemoFilm } from "./demo-studio.ts";

/** A busy machine gets the demo before the match, which then arrives on the open page. */
const MATCH_PATIENCE = 10 * SECOND;

export interface AddedFilm {
  /** Absent if the film has no link. */
  url: string | undefined;
  /** Whether the server has given up matching the recut, as it does without ffmpeg. */
  cannotMatch: boolean;
}

/** Returns a function that adds a film to the team through the API. Files that it makes go in `folder`. */
export function demoFiller(
  serverUrl: string,
  deviceToken: string,
  teamId: string,
  author: DemoClient,
  folder: string,
) {
  const client = createClient({ serverUrl, deviceToken });
  // Not signed in, or the server would take the client's views and verdicts for the member's own.
  const guest = createClient({ serverUrl });
  const asMember = (method: string, path: string, body: object) =>
    request(serverUrl, method, path, { token: deviceToken, body });
  const ids = new Map<string, string>();

  async function idOf(kind: "projects" | "collections", title: string): Promise<string> {
    const id = ids.get(title) ?? Object.values(await client[kind].create({ teamId, title })).join();
    ids.set(title, id);
    return id;
  }

  async function addVersion(
    { title, project, collection }: DemoFilm,
    scene: string,
    versionOf: string,
  ): Promise<string> {
    const { videoId } = await client.videos.create({
      teamId,
      title,
      projectId: await idOf("projects", project),
      collectionId: collection && (await idOf("collections", collection)),
      versionOf: versionOf || null,
    });
    const made = await DEMO_FILES[scene]?.();
    const path = made ? join(folder, scene) : distPath(`demo/${scene}.mp4`);
    if (made) {
      await writeFile(path, made);
    } else {
      const poster = new Blob([await readFile(distPath(`demo/${scene}.jpg`))], { type: "image/jpeg" });
      await asMember("PUT", `/videos/${videoId}/poster`, poster);
    }
    await client.videos.upload({ videoId, path });
    while ((await client.videos.get({ videoId })).status === "processing") {
      await sleep(50);
    }
    return videoId;
  }

  async function waitForMatch(videoId: string, from: string) {
    const deadline = performance.now() + MATCH_PATIENCE;
    for (;;) {
      const { status } = await client.videos.getChanges({ videoId, from });
      if (status !== "pending" || performance.now() > deadline) {
        return status;
      }
      await sleep(100);
    }
  }

  async function review(
    { notes = [], verdict }: DemoFilm,
    videoId: string,
    grantToken: string,
  ): Promise<void> {
    const asClient = <Result>(method: string, path: string, fields: object) =>
      request<Result>(serverUrl, method, path, {
        token: grantToken,
        headers: { "reelpass-guest": author.guestKey },
        body: { authorName: author.guestName, ...fields },
      });
    for (const { at, text, box, reply, teamOnlyReply, isDone } of notes) {
      const drawing = box && [{ tool: "box" as const, points: box }];
      const { id } = await asClient<{ id: string }>("POST", "/grant/comments", {
        timestampSeconds: at,
        general: at === undefined,
        text,
        drawing,
      });
      const answer = (fields: object) =>
        asMember("POST", `/videos/${videoId}/comments`, { parentId: id, ...fields });
      await (reply && answer({ text: reply }));
      await (teamOnlyReply && answer({ text: teamOnlyReply, internal: true }));
      await (isDone && asMember("PATCH", `/videos/${videoId}/comments/${id}`, { resolved: true }));
    }
    await (verdict && asClient("PUT", "/grant/verdict", { verdict }));
  }

  return async (film: DemoFilm, password?: string): Promise<AddedFilm> => {
    let videoId = "";
    for (const scene of film.scenes) {
      videoId = await addVersion(film, scene, videoId);
    }
    const link = film.link && (await client.shareLinks.create({ videoId, password, ...film.link }));
    if (link && (film.notes || film.verdict)) {
      const grant = await guest.shareLinks.issueAccessGrant({ token: link.token, password });
      if (!grant.grantToken) {
        throw new OperatorError(`The demo could not open its own link to “${film.title}”.`);
      }
      await review(film, videoId, grant.grantToken);
    }
    const match = film.recut && (await waitForMatch(await addVersion(film, film.recut, videoId), videoId));
    return { url: link?.url, cannotMatch: match === "unavailable" };
  };
}

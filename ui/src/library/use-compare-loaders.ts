import type { OpenKept } from "@reelpass/client/kept/open-kept.ts";
import { readCutMaps } from "@reelpass/client/store/cut-maps.ts";
import { exists } from "@reelpass/client/store/database.ts";
import { requireSession } from "@reelpass/client/store/session.ts";
import { readVideo } from "@reelpass/client/store/videos.ts";
import type { RequestError } from "@reelpass/shared/http-client";
import type { CutMap } from "@reelpass/shared/rounds/cut-map";
import { useEffect, useMemo, useRef, useState } from "react";
import type { ComparedVersion } from "../compare/compare.tsx";
import { chooseSources, needsServer } from "../offline/choose-sources.ts";
import { releaseAll, tryToOpen } from "../offline/use-kept-copy.ts";
import { useWorkspace } from "../workspace/workspace.ts";
import { loadMap, loadVersion } from "./use-playback.ts";

/** Reads a pair's map from the device if it is ready there, and otherwise asks the server. */
async function readMap(teamId: string, videoId: string, fromId: string): Promise<CutMap> {
  const [to, from] = await Promise.all([readVideo(teamId, videoId), readVideo(teamId, fromId)]);
  const stored =
    exists(to) && exists(from)
      ? (await readCutMaps([from], to, await requireSession())).get(fromId)
      : undefined;
  return stored?.status === "ready" ? stored : loadMap(videoId, fromId);
}

async function loadEither(
  teamId: string,
  videoId: string,
  copy: OpenKept | undefined,
  isOnline: boolean,
): Promise<ComparedVersion> {
  if (!copy) {
    return loadVersion(teamId, videoId).catch((error: RequestError) => {
      throw error.code === "unreachable"
        ? new Error("One of these versions is not kept offline, so comparing them needs a connection.")
        : error;
    });
  }
  const media = (await readVideo(teamId, videoId))?.facts.media;
  const playbackVersion = media?.playbackVersion;
  // If the server fails, the copy will do.
  const answer =
    isOnline && needsServer(copy, playbackVersion)
      ? await loadVersion(teamId, videoId).catch(() => undefined)
      : undefined;
  const server = answer?.playback;
  const playback = chooseSources({ copy, playbackVersion, server, isReachable: server !== undefined });
  return { video: copy.media ?? media ?? {}, playback: playback ?? copy.playback };
}

/** Returns what Compare loads its versions and their map with. Kept copies are used, and released with the page. */
export function useCompareLoaders() {
  const { id: teamId, connection } = useWorkspace().team;
  // A ref, since a new `load` would make Compare open its versions again.
  const isOnline = useRef(false);
  isOnline.current = connection === "online";
  const [opened] = useState<OpenKept[]>([]);
  useEffect(() => () => releaseAll(opened), [opened]);
  return useMemo(
    () => ({
      async load(videoId: string): Promise<ComparedVersion> {
        const copy = await tryToOpen(videoId);
        if (copy) {
          opened.push(copy);
        }
        return loadEither(teamId, videoId, copy, isOnline.current);
      },
      loadMap: (videoId: string, fromId: string) => readMap(teamId, videoId, fromId),
    }),
    [teamId, opened],
  );
}

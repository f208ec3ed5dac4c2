import type { Kind } from "@reelpass/shared/kinds";
import type { RefObject } from "react";
import type { LoadStreamPlayer } from "../player/open-video.ts";
import type { SideIndex } from "./pair.ts";
import type { Layout } from "./pictures.tsx";
import type { Commenting } from "./use-comment-box.tsx";
import type { LoadMap } from "./use-cut-map.ts";
import type { ComparedVersion } from "./use-pair.ts";

/** What a page gives Compare. */
export interface CompareSubject {
  /** The kind of every version. A video by default. */
  kind?: Kind;
  /** The page's version. It is first compared with the one before it, and takes the comments. */
  videoId: string;
  /** A time, or the index of a page. */
  startAt: number;
  /** A guest's times start as `0:35`, and a member's as timecode. */
  isGuest?: boolean;
  /** Must stay the same function. */
  load(videoId: string): Promise<ComparedVersion>;
  /** Must stay the same function. Absent where the server is too old to match versions. */
  loadMap?: LoadMap;
  loadStreamPlayer: LoadStreamPlayer;
  commenting?: Commenting;
}

/** What Compare gives the part under its bar, which shows the two versions. */
export interface ComparisonProps extends CompareSubject {
  leftId: string;
  rightId: string;
  numberOf(videoId: string): number;
  layout: Layout;
  /** Takes the function that tells where a side stands. */
  positionRef: RefObject<((side: SideIndex) => number | undefined) | null>;
  onDraw(): void;
}

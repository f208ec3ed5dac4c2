import type { Kind } from "@reelpass/shared/kinds";
import { type ComponentType, lazy, type ReactNode } from "react";
import { Player, type PlayerProps } from "../../player/player.tsx";
import { ReviewDrawings } from "../composer/review-drawings.tsx";

/** How a kind is shown. What it can do is in `traitsOf`, and how it counts positions is in `clockFor`. */
export interface Stage {
  Player: ComponentType<PlayerProps & { choices?: ReactNode }>;
  /** Lays the comments over the picture. Absent where there is none. */
  Drawings?: ComponentType<React.ComponentProps<typeof ReviewDrawings>>;
}

// Loaded on demand, so that a video's page does not carry them.
const loadPages = () => import("./page-drawings.tsx");
const PAGES: Stage = {
  Player: lazy(async () => ({ default: (await loadPages()).PagePlayer })),
  Drawings: lazy(async () => ({ default: (await loadPages()).PageDrawings })),
};

const STAGES: Record<Kind, Stage> = {
  video: { Player, Drawings: ReviewDrawings },
  audio: {
    Player: lazy(async () => ({
      default: (await import("../../player/sound/sound-player.tsx")).SoundPlayer,
    })),
  },
  image: PAGES,
  document: PAGES,
};

export const stageOf = (kind: Kind | undefined) => STAGES[kind ?? "video"];

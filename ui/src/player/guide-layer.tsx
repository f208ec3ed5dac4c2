import { words } from "../messages/words.ts";
import { type Guide, guideBox } from "./guide-box.ts";

export const nameOfGuide = (guide: Guide) => (guide === "titleSafe" ? words.player.titleSafe : guide);

/** Outlines a guide on the picture, and dims what a crop would cut off. */
export function GuideLayer({ guide, aspect }: { guide: Guide; aspect: number }) {
  const { width, height } = guideBox(guide, aspect);
  return (
    <div className="player-guides on-picture">
      <div
        className={`player-guide ${guide === "titleSafe" ? "" : "is-crop"}`}
        style={{ width: `${width * 100}%`, height: `${height * 100}%` }}
      />
    </div>
  );
}

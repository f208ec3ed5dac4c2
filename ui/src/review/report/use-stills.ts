import { useContext, useEffect, useEffectEvent, useState } from "react";
import { drawFrame } from "../../player/draw-frame.ts";
import { WatermarkContext } from "../../player/watermark.tsx";
import type { Reviewer, ShownComment } from "../context/review-context.ts";
import { loadStillImage, type Still } from "../rounds/load-still-image.ts";

/** Loads earlier threads' own frames, one at a time. One that cannot be loaded is null, and its row has no picture. */
export function useStills(threads: ShownComment[], loadStill: Reviewer["loadStill"]) {
  const watermark = useContext(WatermarkContext);
  const [stills, setStills] = useState<ReadonlyMap<string, Still | null>>(new Map());
  const wanted = loadStill ? threads : [];
  const next = wanted.find(({ id }) => !stills.has(id));

  const load = useEffectEvent(async () => {
    if (!next || !loadStill) {
      return null;
    }
    const still = await loadStillImage(loadStill, next);
    const { image } = still;
    const size = { width: image.naturalWidth, height: image.naturalHeight };
    return watermark
      ? { ...still, url: drawFrame(image, size, watermark).toDataURL("image/jpeg", 0.8) }
      : still;
  });
  const nextId = next?.id;
  useEffect(() => {
    if (nextId) {
      void load()
        .catch(() => null)
        .then((still) => setStills((before) => new Map(before).set(nextId, still)));
    }
  }, [nextId]);

  return { stills, total: wanted.length, loaded: wanted.filter(({ id }) => stills.has(id)).length };
}

import type { Reviewer, ShownComment } from "../context/review-context.ts";

export interface Still {
  url: string;
  image: HTMLImageElement;
  /** The earlier version's width over its height, which may not be this version's. */
  aspect: number;
}

/** Loads an earlier thread's frame. Rejects unless the browser can show it. */
export async function loadStillImage(
  loadStill: NonNullable<Reviewer["loadStill"]>,
  thread: ShownComment,
): Promise<Still> {
  const url = await loadStill(thread);
  const image = Object.assign(new Image(), { src: url });
  await image.decode();
  return { url, image, aspect: image.naturalWidth / image.naturalHeight || 16 / 9 };
}

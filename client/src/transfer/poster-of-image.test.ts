import { expect, it, onTestFinished, vi } from "vitest";
import { posterOfImage } from "./poster-of-image.ts";

it.each([
  [6000, 1],
  [30_000, 0],
])("decodes a small file of %i pixels a side %i times", async (side, times) => {
  onTestFinished(() => void vi.unstubAllGlobals());
  const decode = vi.fn().mockResolvedValue(undefined);
  vi.stubGlobal("createImageBitmap", decode);
  vi.stubGlobal("document", { createElement: () => ({ getContext: () => null }) });
  vi.stubGlobal("Image", function Image() {
    const image = { naturalWidth: side, naturalHeight: side, onload() {} };
    queueMicrotask(() => image.onload());
    return image;
  });
  await posterOfImage(new Blob(["PNG"]));
  expect(decode).toHaveBeenCalledTimes(times);
});

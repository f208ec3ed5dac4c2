import { expect, it, onTestFinished, vi } from "vitest";
import { checkImages, checkPoppler } from "./check-drawing.ts";

it("says what to install for PDFs and HEIC, if it is missing", async () => {
  expect((await checkPoppler()).status).toBe("ok");
  onTestFinished(() => void vi.unstubAllEnvs());
  vi.stubEnv("PATH", "");
  expect(await checkPoppler()).toEqual({ status: "warning", text: expect.stringContaining("poppler-utils") });
  expect(await checkImages()).toEqual({ status: "ok", text: expect.stringContaining("libheif-examples") });
});

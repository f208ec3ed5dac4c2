import { readDeviceFile } from "@reelpass/client/store/device-files.ts";
import { Conversion, Mp4OutputFormat, Output, QUALITY_VERY_HIGH, StreamTarget } from "mediabunny";
import { createPrivateFile } from "../store/private-files.ts";
import type { Target } from "./plan-join.ts";
import { openFile } from "./spans.ts";

/**
 * Transcodes a span to the target format. Needs a DOM. Every browser that can encode has VP9 and Opus, and parts
 * in them join whatever the encoder chose, since neither keeps its settings in the file's header.
 */
export async function convertSpan(from: string, to: string, { picture, sound }: Target): Promise<void> {
  const input = openFile(await readDeviceFile(from));
  try {
    const target = new StreamTarget(await createPrivateFile(to), { chunked: true });
    const conversion = await Conversion.init({
      input,
      output: new Output({ format: new Mp4OutputFormat({ fastStart: false }), target }),
      video: picture && {
        ...picture,
        fit: "contain",
        codec: "vp9",
        quality: QUALITY_VERY_HIGH,
        forceTranscode: true,
        allowTransformationMetadata: false,
      },
      audio: sound && {
        ...sound,
        sampleRate: 48_000,
        codec: "opus",
        quality: QUALITY_VERY_HIGH,
        forceTranscode: true,
      },
      showWarnings: false,
    });
    if (conversion.discardedTracks.length > 0) {
      throw new Error(`A track cannot be converted: ${conversion.discardedTracks[0]?.reason}`);
    }
    await conversion.execute();
  } finally {
    input.dispose();
  }
}

import {
  EncodedPacketSink,
  Output,
  StreamTarget,
  VideoSampleSink,
  VideoSampleSource,
  WebMOutputFormat,
} from "mediabunny";
import { createPrivateFile } from "../store/private-files.ts";
import { openWebm, pictureOf, readRecordedFile } from "./recorded-file.ts";

/** Well above the recording's own rate, so that the second encoding does not show. */
const BITS_PER_PIXEL_SECOND = 10;

/**
 * Re-encodes a recording's frames between two times into a file that starts at zero. Copying them would need the
 * keyframe before `start`, and with it pictures that were trimmed away. Needs a DOM.
 */
export async function encodeOpening(
  recordingId: string,
  start: number,
  end: number,
  to: string,
): Promise<void> {
  const input = openWebm(await readRecordedFile(recordingId));
  try {
    const picture = await pictureOf(input);
    const pixels = (await picture.getCodedWidth()) * (await picture.getCodedHeight());
    const source = new VideoSampleSource({
      codec: "vp8",
      bitrate: Math.max(2e6, pixels * BITS_PER_PIXEL_SECOND),
      sizeChangeBehavior: "contain",
    });
    const target = new StreamTarget(await createPrivateFile(to), { chunked: true });
    const output = new Output({ format: new WebMOutputFormat(), target });
    output.addVideoTrack(source);
    await output.start();
    // The frame that is on show at `start` may be much older, if the screen stood still.
    const shown = await new EncodedPacketSink(picture).getPacket(start, { metadataOnly: true });
    for await (const sample of new VideoSampleSink(picture).samples(shown?.timestamp, end)) {
      sample.setTimestamp(Math.max(0, sample.timestamp - start));
      await source.add(sample).finally(() => sample.close());
    }
    await output.finalize();
  } finally {
    input.dispose();
  }
}

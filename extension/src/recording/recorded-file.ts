import { DeviceCopy } from "@reelpass/client/store/device-copy.ts";
import { BlobSource, CanvasSink, EncodedPacketSink, Input, type InputVideoTrack, WEBM } from "mediabunny";

/** Reads all that is on disk of a recording. */
export async function readRecordedFile(recordingId: string): Promise<Blob> {
  return new Blob([(await DeviceCopy.open(recordingId)).read()], { type: "video/webm" });
}

export function openWebm(file: Blob): Input {
  return new Input({ source: new BlobSource(file), formats: [WEBM] });
}

export async function pictureOf(input: Input): Promise<InputVideoTrack> {
  const picture = await input.getPrimaryVideoTrack();
  if (!picture) {
    throw new Error("The recording has no picture.");
  }
  return picture;
}

/** Makes evenly spaced pictures as data URLs. Each shows the keyframe before its time, which is quick to decode. */
export async function readThumbnails(
  input: Input,
  duration: number,
  { count, height }: { count: number; height: number },
) {
  const picture = await pictureOf(input);
  const [packets, canvases] = [new EncodedPacketSink(picture), new CanvasSink(picture, { height })];
  const thumbnails = [];
  for (let index = 0; index < count; index++) {
    const time = (duration * (index + 0.5)) / count;
    const keyframe = await packets.getKeyPacket(time, { metadataOnly: true });
    const frame = keyframe && (await canvases.getCanvas(keyframe.timestamp));
    if (frame) {
      thumbnails.push({ time, url: (frame.canvas as HTMLCanvasElement).toDataURL("image/jpeg") });
    }
  }
  return thumbnails;
}

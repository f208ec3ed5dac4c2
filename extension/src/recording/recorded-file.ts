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

export interface Thumbnail {
  index: number;
  url: string;
}

/** Picks a time in each of so many equal parts: that of a keyframe, which is quick to decode, or else the middle. */
export async function thumbnailTimes(
  picture: InputVideoTrack,
  duration: number,
  count: number,
): Promise<number[]> {
  const packets = new EncodedPacketSink(picture);
  const part = duration / count;
  const times = [];
  for (let index = 0; index < count; index++) {
    const middle = part * (index + 0.5);
    const keyframe = await packets.getKeyPacket(middle, { metadataOnly: true });
    times.push(keyframe && keyframe.timestamp >= part * index ? keyframe.timestamp : middle);
  }
  return times;
}

/** Makes evenly spaced pictures as data URLs. */
export async function readThumbnails(
  input: Input,
  duration: number,
  { count, height }: { count: number; height: number },
) {
  const picture = await pictureOf(input);
  const times = await thumbnailTimes(picture, duration, count);
  const thumbnails: Thumbnail[] = [];
  for await (const frame of new CanvasSink(picture, { height }).canvasesAtTimestamps(times)) {
    if (frame) {
      thumbnails.push({
        index: thumbnails.length,
        url: (frame.canvas as HTMLCanvasElement).toDataURL("image/jpeg"),
      });
    }
  }
  return thumbnails;
}

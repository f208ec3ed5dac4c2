import { DeviceCopy } from "@reelpass/client/store/device-copy.ts";
import { BlobSource, Input, type InputVideoTrack, WEBM } from "mediabunny";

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

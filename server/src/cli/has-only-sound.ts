import { CONTAINERS, type Container } from "@reelpass/shared/containers";

/** Whether an MP4, QuickTime, WebM or Matroska file has sound and no picture. Reads only its index. */
export async function hasOnlySound(path: string, container: Container): Promise<boolean> {
  const { kind, demuxer } = CONTAINERS[container];
  if (kind !== "video" || !["mov", "matroska"].includes(demuxer)) {
    return false;
  }
  const { Logging, LogLevel, Input, FilePathSource, MP4, QTFF, WEBM, MATROSKA } = await import("mediabunny");
  // It would warn of each codec that it cannot decode, and nothing is decoded here.
  Logging.level = LogLevel.Silent;
  const input = new Input({ source: new FilePathSource(path), formats: [MP4, QTFF, WEBM, MATROSKA] });
  try {
    const tracks = await input.getTracks();
    return tracks.some((track) => track.isAudioTrack()) && !tracks.some((track) => track.isVideoTrack());
  } catch {
    // A damaged file is sent as a video, and the server says what is wrong with it.
    return false;
  } finally {
    input.dispose();
  }
}

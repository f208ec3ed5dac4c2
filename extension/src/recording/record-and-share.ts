import { db } from "@reelpass/client/store/database.ts";
import { shareRecording } from "@reelpass/client/store/recordings.ts";
import { requireSession } from "@reelpass/client/store/session.ts";
import { listKept } from "@reelpass/client/store/unsent-videos.ts";
import type { LinkInput } from "@reelpass/shared/link-input";
import { SECOND } from "@reelpass/shared/time";
import { openCapture } from "./open-capture.ts";
import { playsProtectedVideo, type RecorderCommand, type RecordingRequest } from "./recorder-window.ts";
import { startRecording } from "./start-recording.ts";

const PROTECTED_CHECK_INTERVAL = SECOND;

export interface RecordingResult {
  url?: string;
  /** Explains an unexpected end, or a missing link. */
  message?: string;
}

export interface RunningRecording {
  id: string;
  handleCommand(command: RecorderCommand): Promise<string | undefined>;
  result: Promise<RecordingResult>;
}

/** Starts a recording, and makes a link for it however it ends, unless it is discarded. */
export async function recordAndShare(request: RecordingRequest, input: LinkInput): Promise<RunningRecording> {
  const { teamId, title, pageUrl, tabId } = request;
  const { maxVideoBytes } = await requireSession();
  const capture = await openCapture(request);
  const recorder = await startRecording(capture, { teamId, title, pageUrl }, maxVideoBytes).catch((error) => {
    capture.close();
    throw error;
  });
  let isDiscarded = false;
  const isTeamLost = async () => (await listKept()).some(({ id }) => id === recorder.id);
  const guard = setInterval(async () => {
    if (await isTeamLost()) {
      recorder.stop();
    }
    if (tabId !== undefined && (await playsProtectedVideo(tabId))) {
      recorder.stop("The tab began to play a video that is protected by DRM, so the recording ended there.");
    }
  }, PROTECTED_CHECK_INTERVAL);

  async function finish(message: string | undefined): Promise<RecordingResult> {
    clearInterval(guard);
    if (await isTeamLost()) {
      return {
        message:
          "This team is no longer on this device, so the recording ended. Open the library to save it.",
      };
    }
    const kept = await db.recordings.get(recorder.id);
    if (isDiscarded || !kept?.seconds) {
      await db.recordings.delete(recorder.id);
      return isDiscarded ? {} : { message: message ?? "Nothing was recorded." };
    }
    return { url: (await shareRecording(kept, input)).url, message };
  }

  const result = recorder.ended.then(finish).catch(async (error: Error): Promise<RecordingResult> => {
    await db.recordings.update(recorder.id, { state: "interrupted" });
    return { message: `${error.message} The recording is kept on this device.` };
  });
  return {
    id: recorder.id,
    result,
    async handleCommand(command) {
      if (command === "pause" || command === "resume") {
        return void recorder[command]();
      }
      isDiscarded = command === "discard";
      recorder.stop();
      return (await result).url;
    },
  };
}

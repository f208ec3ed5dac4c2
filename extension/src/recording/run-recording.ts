import { db } from "@reelpass/client/store/database.ts";
import { removeDeviceFiles } from "@reelpass/client/store/device-files.ts";
import { discardRecording, readRecording } from "@reelpass/client/store/recordings.ts";
import { requireSession } from "@reelpass/client/store/session.ts";
import { listKept } from "@reelpass/client/store/unsent-videos.ts";
import { SECOND } from "@reelpass/shared/time";
import type { Capture } from "./open-capture.ts";
import { playsProtectedVideo, type RecorderCommand, type RecordingRequest } from "./recorder-window.ts";
import { startRecording } from "./start-recording.ts";

const CHECK_INTERVAL = SECOND;

export interface RecordingResult {
  /** Set if there is something to preview. */
  recordingId?: string;
  /** Explains an unexpected end. */
  message?: string;
}

export interface RunningRecording {
  id: string;
  handleCommand(command: RecorderCommand): void;
  result: Promise<RecordingResult>;
}

/** Records a capture until it is stopped, or must not go on. Nothing is shared, however it ends. */
export async function runRecording(request: RecordingRequest, capture: Capture): Promise<RunningRecording> {
  const { teamId, title, pageUrl, tabId } = request;
  const { maxVideoBytes } = await requireSession();
  if (!(await db.teams.get(teamId))) {
    throw new Error("This team is no longer on this device.");
  }
  const recorder = await startRecording(capture, { teamId, title, pageUrl }, maxVideoBytes);
  const { id } = recorder;
  let isDiscarded = false;
  const guard = setInterval(async () => {
    // Signing out, or losing the team, removes the row.
    if (!(await readRecording(id))) {
      recorder.stop();
    }
    if (tabId !== undefined && (await playsProtectedVideo(tabId))) {
      recorder.stop("The tab began to play a video that is protected by DRM, so the recording ended there.");
    }
  }, CHECK_INTERVAL);

  async function finish(message: string | undefined): Promise<RecordingResult> {
    clearInterval(guard);
    const kept = await readRecording(id);
    if (!kept) {
      if ((await listKept()).some((video) => video.id === id)) {
        return {
          message:
            "This team is no longer on this device, so the recording ended. Open the library to save it.",
        };
      }
      // The last pieces were written after the engine had cleared the device.
      await removeDeviceFiles((name) => name.startsWith(id));
      return { message: "This device was signed out, so the recording ended and was deleted." };
    }
    if (isDiscarded || !kept.seconds) {
      await discardRecording(id);
      return isDiscarded ? {} : { message: message ?? "Nothing was recorded." };
    }
    await db.recordings.update(id, { state: "stopped" });
    return { recordingId: id, message };
  }

  return {
    id,
    result: recorder.ended
      .then(finish)
      .catch((error: Error) => ({ recordingId: id, message: error.message })),
    handleCommand(command) {
      if (command === "discard") {
        isDiscarded = true;
        recorder.stop();
      } else if (command !== "show") {
        recorder[command]();
      }
    },
  };
}

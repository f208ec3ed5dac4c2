import { db } from "@reelpass/client/store/database.ts";
import { shareRecording } from "@reelpass/client/store/recordings.ts";
import { requireSession } from "@reelpass/client/store/session.ts";
import { listKept } from "@reelpass/client/store/unsent-videos.ts";
import type { LinkInput } from "@reelpass/shared/link-input";
import { SECOND } from "@reelpass/shared/time";
import { openCapture } from "./open-capture.ts";
import type { RecorderCommand, RecordingWish } from "./recorder-window.ts";
import { playsProtectedVideo } from "./recorder-window.ts";
import { startRecording } from "./start-recording.ts";

const PROTECTED_CHECK_INTERVAL = SECOND;

export interface Ending {
  url?: string;
  /** Why it ended or has no link, if the user did not ask for that. */
  note?: string;
}

export interface RunningRecording {
  id: string;
  obey(command: RecorderCommand): Promise<string | undefined>;
  ending: Promise<Ending>;
}

/** However the recording ends, short of being discarded, it is given a link. */
export async function recordAndShare(wish: RecordingWish, input: LinkInput): Promise<RunningRecording> {
  const { teamId, title, pageUrl, tabId } = wish;
  const { maxVideoBytes } = await requireSession();
  const capture = await openCapture(wish);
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

  async function finish(note: string | undefined): Promise<Ending> {
    clearInterval(guard);
    if (await isTeamLost()) {
      return {
        note: "This team is no longer on this device, so the recording ended. Open the library to save it.",
      };
    }
    const kept = await db.recordings.get(recorder.id);
    if (isDiscarded || !kept?.seconds) {
      await db.recordings.delete(recorder.id);
      return isDiscarded ? {} : { note: note ?? "Nothing was recorded." };
    }
    return { url: (await shareRecording(kept, input)).url, note };
  }

  const ending = recorder.ended.then(finish).catch(async (error: Error): Promise<Ending> => {
    await db.recordings.update(recorder.id, { state: "interrupted" });
    return { note: `${error.message} The recording is kept on this device.` };
  });
  return {
    id: recorder.id,
    ending,
    async obey(command) {
      if (command === "pause" || command === "resume") {
        return void recorder[command]();
      }
      isDiscarded = command === "discard";
      recorder.stop();
      return (await ending).url;
    },
  };
}

import type { VideoSummary } from "@reelpass/shared/api";
import type { RequestError } from "@reelpass/shared/http-client";
import { MINUTE } from "@reelpass/shared/time";
import { anySignal } from "../any-signal.ts";
import { db } from "../store/database.ts";
import { readDeviceFile } from "../store/device-files.ts";
import { readPoster } from "../store/posters.ts";
import { askServer, requireSession, sendToServer, serverSupports } from "../store/session.ts";
import { captionsFileOf } from "../store/transfer.ts";
import { TransferError } from "../store/transfer-error.ts";
import { reportLostSubtitles, reportSubtitleWarnings } from "./notices.ts";
import { sendBytes, type UploadJob } from "./send-bytes.ts";

const withDeadline = (signal: AbortSignal) => anySignal([signal, AbortSignal.timeout(MINUTE)]);

/** Uploads the video's poster. Returns false if there is none yet. */
async function sendPoster({ transfer: { videoId }, signal }: UploadJob): Promise<boolean> {
  const poster = await readPoster(videoId);
  if (poster) {
    await sendToServer("PUT", `/videos/${videoId}/poster`, {
      body: poster,
      signal: withDeadline(signal),
    }).catch((error) => console.warn("The poster could not be sent, so the video goes without it", error));
  }
  return poster !== undefined;
}

async function sendCaptions({ transfer: { videoId, attemptId }, signal }: UploadJob): Promise<void> {
  const transfer = await db.transfers.get(videoId);
  if (!transfer || !serverSupports(await requireSession(), "captions")) {
    return;
  }
  for (const language of transfer.languages ?? []) {
    const body = await readDeviceFile(captionsFileOf(attemptId, language));
    await sendToServer("PUT", `/videos/${videoId}/captions/${language}`, {
      body,
      signal: withDeadline(signal),
    }).then(
      async (response) => reportSubtitleWarnings(transfer, await response.json()),
      (error: RequestError) =>
        error.isTemporary || error.isAccessPaused
          ? Promise.reject(error)
          : reportLostSubtitles(transfer, language, error.message),
    );
  }
}

/** Uploads a video with its poster and captions. Resolves only once the server confirms that it has the whole file. */
export async function upload(job: UploadJob): Promise<VideoSummary> {
  const { videoId, uploadUrl } = job.transfer;
  const isPosterSent = !uploadUrl && (await sendPoster(job));
  await sendBytes(job).catch((error) => {
    // Any other conflict is about the offset, which the next try asks for again.
    if (error.status === 409 && error.code !== "alreadyUploaded") {
      throw new TransferError("The upload was interrupted.", { isTemporary: true });
    }
    if (error.status !== 409) {
      throw error;
    }
  });
  const video = await askServer("GET", `/videos/${videoId}`);
  if (video.status === "uploading") {
    throw new TransferError("The server has not confirmed the upload yet.", { isTemporary: true });
  }
  await Promise.all([isPosterSent || sendPoster(job), sendCaptions(job)]);
  return video;
}

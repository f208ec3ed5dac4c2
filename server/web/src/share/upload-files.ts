import type { UploadedAttachment } from "@reelpass/shared/attachments";
import { RequestError, toRequestError, unreachable } from "@reelpass/shared/http-client";
import { API_PREFIX } from "@reelpass/shared/paths";
import { SECOND } from "@reelpass/shared/time";
import { words } from "@reelpass/ui/messages/words.ts";
import { reportProgress } from "@reelpass/ui/review/attachments/upload-progress.ts";
import { serverUrl } from "../server-url.ts";
import { guestKey } from "./guest-key.ts";
import { translateError } from "./translate-error.ts";

const PATH = "/grant/attachments";
/** A slow upload may take any time, but one that sends nothing for this long has lost its connection. */
const STALL_TIME = 60 * SECOND;

interface Destination {
  grantToken: string;
  videoId: string;
}

/** Uses XMLHttpRequest, since `fetch` reports no upload progress. */
function upload({ grantToken, videoId }: Destination, file: File): Promise<UploadedAttachment> {
  const request = new XMLHttpRequest();
  let stall: ReturnType<typeof setTimeout>;
  function noteProgress(sent: number): void {
    reportProgress(file, sent / file.size);
    clearTimeout(stall);
    stall = setTimeout(() => request.abort(), STALL_TIME);
  }
  request.open(
    "POST",
    `${serverUrl}${API_PREFIX}${PATH}?${new URLSearchParams({ videoId, name: file.name })}`,
  );
  request.setRequestHeader("authorization", `Bearer ${grantToken}`);
  request.setRequestHeader("reelpass-guest", guestKey());
  request.responseType = "json";
  request.upload.onprogress = ({ loaded }) => noteProgress(loaded);
  return new Promise((resolve, reject) => {
    request.onloadend = () => {
      clearTimeout(stall);
      const { status, response } = request;
      if (status === 200 && response?.id) {
        resolve(response);
      } else if (status < 400) {
        reject(unreachable(serverUrl));
      } else {
        const error = toRequestError(status, JSON.stringify(response));
        error.retryAfterSeconds = Number(request.getResponseHeader("retry-after")) || undefined;
        reject(error);
      }
    };
    noteProgress(0);
    request.send(file);
  });
}

/**
 * Uploads a comment's files, and returns its `attachmentIds`. Safe to repeat, since the server stores a file once.
 * Throws a `RequestError` in the guest's language.
 */
export async function uploadFiles(destination: Destination, files: File[]): Promise<string[]> {
  const ids = [];
  try {
    for (const file of files) {
      reportProgress(file, 0);
    }
    for (const file of files) {
      ids.push((await upload(destination, file)).id);
    }
    return ids;
  } catch (error) {
    if (error instanceof RequestError && ["overQuota", "overLimit"].includes(error.code)) {
      throw new RequestError(error.status, error.code, words.attachments.noRoom);
    }
    return translateError(PATH)(error);
  } finally {
    for (const file of files) {
      reportProgress(file, undefined);
    }
  }
}

import { attachmentQuery, uploadedAttachment } from "../attachments.ts";
import { videoChoice } from "../comments.ts";
import { formatBytes } from "../format.ts";
import { LIMITS } from "../limits.ts";
import type { RouteTable } from "./route-spec.ts";

const UPLOAD = {
  summary: `Upload a file of at most ${formatBytes(LIMITS.attachmentBytes)} to attach to a comment. Sending it again stores it once`,
  fileTypes: ["application/octet-stream"],
  result: uploadedAttachment,
};

export const ATTACHMENT_ROUTES = {
  "POST /grant/attachments": {
    ...UPLOAD,
    limit: "writes",
    query: videoChoice.extend(attachmentQuery.shape),
  },
  "GET /media/:linkId/videos/:videoId/comments/:commentId/attachments/:attachmentId": {
    summary: "Get a file that is attached to a comment that the guest can see",
    limit: "media",
  },
  "POST /videos/:videoId/attachments": {
    ...UPLOAD,
    operationId: "comments.uploadAttachment",
    query: attachmentQuery,
  },
  "GET /videos/:videoId/comments/:commentId/attachments/:attachmentId": {
    summary: "Get a file that is attached to a comment",
    operationId: "comments.getAttachment",
  },
} satisfies RouteTable;

// The package's public entry: a typed client for the HTTP API.

import type { VideoChanges } from "@reelpass/shared/account-input";
import type { CollectionSummary, VideoPage, VideoSummary } from "@reelpass/shared/api";
import type { NewComment, Thread } from "@reelpass/shared/comments";
import { RequestError, refusalIn } from "@reelpass/shared/http-client";

import type { InputOf } from "@reelpass/shared/routes/table";

import { operationsOn } from "./operations.ts";
import { type UploadRequest, uploadFile } from "./upload-file.ts";

export type {
  Account,
  CreatedLink,
  GrantResult,
  LinkSummary,
  SharedVideo,
  ShareStatus,
  ShownVideo,
  SignedIn,
} from "@reelpass/shared/api";
export type { LinkInput, NewLinkInput } from "@reelpass/shared/link-input";
export type { SavedCaptions } from "@reelpass/shared/saved-captions";
export type { CollectionSummary, Thread, VideoPage, VideoSummary };
export { RequestError };

export type GuestCommentInput = Omit<NewComment, "shownToAll"> & { authorName: string };

export interface CaptionsAddress {
  videoId: string;
  /** A BCP 47 tag, such as `en` or `pt-BR`. */
  language: string;
}

export interface AttachmentAddress {
  videoId: string;
  commentId: string;
  attachmentId: string;
}

/** `videoId` picks among the videos that the link shows. By default it is the newest version that can be watched. */
export interface GrantAddress {
  grantToken: string;
  videoId?: string;
}

export type Collection = CollectionSummary & Pick<VideoPage, "videos">;

type VideoSearch = {
  teamId: string;
  q?: string;
  limit?: number;
  cursor?: string;
  trashed?: boolean;
  projectId?: string;
};
type GrantRequest = { token: string; password?: string; email?: string; code?: string };

export interface ClientOptions {
  serverUrl: string;
  /** Not needed to sign in, or for what a recipient can do. */
  deviceToken?: string;
}

export function createClient({ serverUrl: givenUrl, deviceToken }: ClientOptions) {
  const serverUrl = givenUrl.replace(/\/+$/, "");
  const { call, get, getFile, getText, plain, withBody } = operationsOn(serverUrl, deviceToken);
  return {
    collections: {
      create: withBody("POST /teams/:teamId/collections"),
      list: ({ teamId, trashed }: { teamId: string; trashed?: boolean }) =>
        get("GET /teams/:teamId/collections", { teamId }, { trashed }),
      trash: plain("POST /collections/:collectionId/trash"),
      restore: withBody("POST /collections/:collectionId/restore"),
      get: plain("GET /collections/:collectionId"),
      /** Renames or reorders a collection. `videoIds` come first, in that order. */
      update: withBody("PATCH /collections/:collectionId"),
      remove: plain("DELETE /collections/:collectionId"),
      createLink: withBody("POST /collections/:collectionId/links"),
      listLinks: plain("GET /collections/:collectionId/links"),
    },
    projects: {
      create: withBody("POST /teams/:teamId/projects"),
      list: plain("GET /teams/:teamId/projects"),
      update: withBody("PATCH /projects/:projectId"),
      remove: plain("DELETE /projects/:projectId"),
    },
    linkPolicy: {
      get: plain("GET /teams/:teamId/link-policy"),
      update: withBody("PATCH /teams/:teamId/link-policy"),
      listShortfalls: plain("GET /teams/:teamId/link-policy/shortfalls"),
    },
    accounts: {
      create: (input: Pick<InputOf<"POST /accounts", "body">, "invite" | "name" | "email" | "password">) =>
        call("POST /accounts", {}, input),
      signIn: (input: Pick<InputOf<"POST /devices", "body">, "email" | "password" | "deviceName">) =>
        call("POST /devices", {}, input),
      get: () => call("GET /account", {}),
    },
    videos: {
      create: withBody("POST /teams/:teamId/videos"),
      list: ({ teamId, q, limit, cursor, trashed, projectId }: VideoSearch) =>
        get("GET /teams/:teamId/videos", { teamId }, { q, limit, cursor, trashed, projectId }),
      /** Moves all of a video's versions to the trash, or only this one if `onlyVersion` is set. */
      trash: withBody("POST /videos/:videoId/trash"),
      restore: withBody("POST /videos/:videoId/restore"),
      update: ({ videoId, ...changes }: { videoId: string } & VideoChanges): Promise<VideoSummary> =>
        call("PATCH /videos/:videoId", { videoId }, changes),
      upload: (input: UploadRequest) => uploadFile(serverUrl, deviceToken ?? "", input),
      get: plain("GET /videos/:videoId"),
      listVerdicts: plain("GET /videos/:videoId/verdicts"),
      /** Maps the parts of another version, by default the one before, to this one's. Ask again while it is pending. */
      getChanges: ({ videoId, from }: { videoId: string; from?: string }) =>
        get("GET /videos/:videoId/changes", { videoId }, { from }),
      retry: plain("POST /videos/:videoId/retry"),
      remove: plain("DELETE /videos/:videoId"),
      getByShareGrant: ({ grantToken, videoId }: GrantAddress) =>
        get("GET /grant/video", {}, { videoId }, grantToken),
      listForShareGrant: ({ grantToken }: { grantToken: string }) =>
        call("GET /grant/videos", {}, undefined, grantToken),
    },
    captions: {
      /** Adds or replaces captions. `content` is a WebVTT or SRT file, as bytes or text. */
      set: ({ content, ...address }: CaptionsAddress & { content: string | Uint8Array }) =>
        call("PUT /videos/:videoId/captions/:language", address, new Blob([Buffer.from(content)])),
      /** Returns the captions as WebVTT. */
      get: (address: CaptionsAddress) => getText("GET /videos/:videoId/captions/:language", address),
      remove: plain("DELETE /videos/:videoId/captions/:language"),
    },
    comments: {
      /** Lists a video's threads as the team sees them, team-only replies included. */
      list: plain("GET /videos/:videoId/comments"),
      /** Lists the threads of earlier versions, each with its place on this one. */
      listEarlier: plain("GET /videos/:videoId/comments/earlier"),
      /** Rewords, resolves or assigns a thread, or places it on a later version. `videoId` is the thread's own. */
      update: withBody("PATCH /videos/:videoId/comments/:commentId"),
      /** Stores a file, whose id can then go in a comment's `attachmentIds`. */
      uploadAttachment: ({ videoId, name, content }: { videoId: string; name: string; content: Blob }) =>
        call("POST /videos/:videoId/attachments", { videoId }, content, deviceToken, { name }),
      getAttachment: (address: AttachmentAddress) =>
        getFile("GET /videos/:videoId/comments/:commentId/attachments/:attachmentId", address),
      /** Copies another version's unresolved threads to this one, and returns the copies. */
      copyForward: withBody("POST /videos/:videoId/comments/copy"),
      getThreadedForShareGrant: ({ grantToken, videoId }: GrantAddress): Promise<Thread[]> =>
        get("GET /grant/comments", {}, { videoId }, grantToken),
      createForShareGrant: ({ grantToken, ...input }: GrantAddress & GuestCommentInput): Promise<Thread> =>
        call("POST /grant/comments", {}, input, grantToken),
    },
    shareLinks: {
      create: withBody("POST /videos/:videoId/links"),
      list: plain("GET /videos/:videoId/links"),
      listForTeam: plain("GET /teams/:teamId/links"),
      listClosed: plain("GET /teams/:teamId/closed-links"),
      reopen: plain("POST /links/:linkId/reopen"),
      update: withBody("PATCH /links/:linkId"),
      remove: plain("DELETE /links/:linkId"),
      getByToken: plain("GET /share/:token"),
      /** Mails a code, if the address is in the link's audience. */
      requestCode: withBody("POST /share/:token/codes"),
      issueAccessGrant: ({ token, password, email, code }: GrantRequest) =>
        call("POST /share/:token/grants", { token }, { password, email, code }).catch(refusalIn),
    },
  };
}

export type Client = ReturnType<typeof createClient>;

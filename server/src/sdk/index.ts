// The package's public entry: a typed client for the HTTP API.

import type { NewVideo, VideoChanges } from "@reelpass/shared/account-input";
import type {
  Account,
  CollectionSummary,
  CreatedLink,
  GrantResult,
  LinkSummary,
  SharedVideo,
  ShareStatus,
  ShownVideo,
  SignedIn,
  VideoPage,
  VideoSummary,
} from "@reelpass/shared/api";
import type { GivenVerdict, NewComment, TeamComment, Thread } from "@reelpass/shared/comments";
import { RequestError, refusalIn, request, send } from "@reelpass/shared/http-client";
import type { LinkInput, NewLinkInput } from "@reelpass/shared/link-input";
import type { SavedCaptions } from "@reelpass/shared/saved-captions";
import { type UploadRequest, uploadFile } from "./upload-file.ts";

export type {
  Account,
  CollectionSummary,
  CreatedLink,
  GrantResult,
  LinkInput,
  LinkSummary,
  NewLinkInput,
  SavedCaptions,
  SharedVideo,
  ShareStatus,
  ShownVideo,
  SignedIn,
  Thread,
  VideoPage,
  VideoSummary,
};
export { RequestError };

export type GuestCommentInput = Omit<NewComment, "shownToAll"> & { authorName: string };

export interface CaptionsAddress {
  videoId: string;
  /** A BCP 47 tag, such as `en` or `pt-BR`. */
  language: string;
}

const toPath = (parts: string[]) => `/${parts.map(encodeURIComponent).join("/")}`;
const captionsPath = ({ videoId, language }: CaptionsAddress) => ["videos", videoId, "captions", language];

/** `videoId` picks among the videos that the link shows. By default it is the newest version that can be watched. */
export interface GrantAddress {
  grantToken: string;
  videoId?: string;
}

export type Collection = CollectionSummary & Pick<VideoPage, "videos">;

export interface ClientOptions {
  serverUrl: string;
  /** Not needed to sign in, or for what a recipient can do. */
  deviceToken?: string;
}

export function createClient({ serverUrl: givenUrl, deviceToken }: ClientOptions) {
  const serverUrl = givenUrl.replace(/\/+$/, "");
  const call = <Result>(method: string, path: string[], body?: unknown, token = deviceToken) =>
    request<Result>(serverUrl, method, toPath(path), { token, body });

  function get<Result>(
    path: string[],
    query: Record<string, string | number | boolean | undefined>,
    token = deviceToken,
  ) {
    const given = Object.entries(query).flatMap(([name, value]) =>
      value === undefined ? [] : [[name, String(value)]],
    );
    const search = given.length > 0 ? `?${new URLSearchParams(given)}` : "";
    return request<Result>(serverUrl, "GET", toPath(path) + search, { token });
  }

  return {
    collections: {
      create: ({ teamId, title }: { teamId: string; title: string }) =>
        call<{ collectionId: string }>("POST", ["teams", teamId, "collections"], { title }),
      list: ({ teamId, trashed }: { teamId: string; trashed?: boolean }) =>
        get<CollectionSummary[]>(["teams", teamId, "collections"], { trashed }),
      trash: ({ collectionId }: { collectionId: string }) =>
        call<{ ok: true }>("POST", ["collections", collectionId, "trash"]),
      restore: ({ collectionId, reopenLinks }: { collectionId: string; reopenLinks?: boolean }) =>
        call<{ ok: true }>("POST", ["collections", collectionId, "restore"], { reopenLinks }),
      get: ({ collectionId }: { collectionId: string }) =>
        call<Collection>("GET", ["collections", collectionId]),
      /** `videoIds` come first, in that order. */
      update: ({ collectionId, ...changes }: { collectionId: string; title?: string; videoIds?: string[] }) =>
        call<Collection>("PATCH", ["collections", collectionId], changes),
      remove: ({ collectionId }: { collectionId: string }) =>
        call<{ ok: true }>("DELETE", ["collections", collectionId]),
      createLink: ({ collectionId, ...input }: { collectionId: string } & NewLinkInput) =>
        call<CreatedLink>("POST", ["collections", collectionId, "links"], input),
      listLinks: ({ collectionId }: { collectionId: string }) =>
        call<LinkSummary[]>("GET", ["collections", collectionId, "links"]),
    },
    accounts: {
      create: (input: { invite: string; name: string; email: string; password: string }) =>
        call<SignedIn>("POST", ["accounts"], input),
      signIn: (input: { email: string; password: string; deviceName?: string }) =>
        call<SignedIn>("POST", ["devices"], input),
      get: () => call<Account>("GET", ["account"]),
    },
    videos: {
      create: ({ teamId, ...input }: { teamId: string } & NewVideo) =>
        call<{ videoId: string }>("POST", ["teams", teamId, "videos"], input),
      list: ({
        teamId,
        q,
        limit,
        cursor,
        trashed,
      }: {
        teamId: string;
        q?: string;
        limit?: number;
        cursor?: string;
        trashed?: boolean;
      }) => get<VideoPage>(["teams", teamId, "videos"], { q, limit, cursor, trashed }),
      /** All of its versions, unless `onlyVersion` is set. */
      trash: ({ videoId, onlyVersion }: { videoId: string; onlyVersion?: boolean }) =>
        call<{ ok: true }>("POST", ["videos", videoId, "trash"], { onlyVersion }),
      restore: ({ videoId, reopenLinks }: { videoId: string; reopenLinks?: boolean }) =>
        call<{ ok: true }>("POST", ["videos", videoId, "restore"], { reopenLinks }),
      update: ({ videoId, ...changes }: { videoId: string } & VideoChanges) =>
        call<VideoSummary>("PATCH", ["videos", videoId], changes),
      upload: (input: UploadRequest) => uploadFile(serverUrl, deviceToken ?? "", input),
      get: ({ videoId }: { videoId: string }) => call<VideoSummary>("GET", ["videos", videoId]),
      listVerdicts: ({ videoId }: { videoId: string }) =>
        call<GivenVerdict[]>("GET", ["videos", videoId, "verdicts"]),
      retry: ({ videoId }: { videoId: string }) => call<VideoSummary>("POST", ["videos", videoId, "retry"]),
      remove: ({ videoId }: { videoId: string }) => call<{ ok: true }>("DELETE", ["videos", videoId]),
      getByShareGrant: ({ grantToken, videoId }: GrantAddress) =>
        get<SharedVideo>(["grant", "video"], { videoId }, grantToken),
      listForShareGrant: ({ grantToken }: { grantToken: string }) =>
        get<ShownVideo[]>(["grant", "videos"], {}, grantToken),
    },
    captions: {
      /** `content` is a WebVTT or SRT file, as its bytes or its text. */
      set: ({ content, ...address }: CaptionsAddress & { content: string | Uint8Array }) =>
        call<SavedCaptions>("PUT", captionsPath(address), new Blob([Buffer.from(content)])),
      /** Gives WebVTT. */
      get: async (address: CaptionsAddress) =>
        (await send(serverUrl, "GET", toPath(captionsPath(address)), { token: deviceToken })).text(),
      remove: (address: CaptionsAddress) => call<{ ok: true }>("DELETE", captionsPath(address)),
    },
    comments: {
      /** Copies another version's unresolved threads to this one, and gives the copies. */
      copyForward: ({ videoId, fromVideoId }: { videoId: string; fromVideoId: string }) =>
        call<TeamComment[]>("POST", ["videos", videoId, "comments", "copy"], { fromVideoId }),
      getThreadedForShareGrant: ({ grantToken, videoId }: GrantAddress) =>
        get<Thread[]>(["grant", "comments"], { videoId }, grantToken),
      createForShareGrant: ({ grantToken, ...input }: GrantAddress & GuestCommentInput) =>
        call<Thread>("POST", ["grant", "comments"], input, grantToken),
    },
    shareLinks: {
      create: ({ videoId, ...input }: { videoId: string } & NewLinkInput) =>
        call<CreatedLink>("POST", ["videos", videoId, "links"], input),
      list: ({ videoId }: { videoId: string }) => call<LinkSummary[]>("GET", ["videos", videoId, "links"]),
      listForTeam: ({ teamId }: { teamId: string }) => call<LinkSummary[]>("GET", ["teams", teamId, "links"]),
      update: ({ linkId, ...input }: { linkId: string } & LinkInput) =>
        call<LinkSummary>("PATCH", ["links", linkId], input),
      remove: ({ linkId }: { linkId: string }) => call<{ ok: true }>("DELETE", ["links", linkId]),
      getByToken: ({ token }: { token: string }) =>
        call<{ status: ShareStatus; alsoPassword?: boolean }>("GET", ["share", token]),
      /** Mails a code, if the address is in the link's audience. */
      requestCode: ({ token, email }: { token: string; email: string }) =>
        call<{ ok: true }>("POST", ["share", token, "codes"], { email }),
      issueAccessGrant: ({
        token,
        password,
        email,
        code,
      }: {
        token: string;
        password?: string;
        email?: string;
        code?: string;
      }) => call<GrantResult>("POST", ["share", token, "grants"], { password, email, code }).catch(refusalIn),
    },
  };
}

export type Client = ReturnType<typeof createClient>;

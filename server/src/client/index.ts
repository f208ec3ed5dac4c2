// The package's public entry: a typed client for the HTTP API.
import type {
  Account,
  CreatedLink,
  GrantResult,
  LinkSummary,
  SharedVideo,
  ShareStatus,
  SignedIn,
  VideoSummary,
} from "@reelpass/shared/api";
import type { NewComment, Thread } from "@reelpass/shared/comments";
import { RequestError, refusalIn, request, send } from "@reelpass/shared/http-client";
import type { LinkInput } from "@reelpass/shared/link-input";
import type { SavedCaptions } from "@reelpass/shared/saved-captions";
import { type UploadRequest, uploadFile } from "./upload-file.ts";

export type {
  Account,
  CreatedLink,
  GrantResult,
  LinkInput,
  LinkSummary,
  SavedCaptions,
  SharedVideo,
  ShareStatus,
  SignedIn,
  Thread,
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

export interface ClientOptions {
  serverUrl: string;
  /** Not needed to sign in, or for what a recipient can do. */
  deviceToken?: string;
}

export function createClient({ serverUrl: givenUrl, deviceToken }: ClientOptions) {
  const serverUrl = givenUrl.replace(/\/+$/, "");
  const call = <Result>(method: string, path: string[], body?: unknown, token = deviceToken) =>
    request<Result>(serverUrl, method, toPath(path), { token, body });

  return {
    accounts: {
      create: (input: { invite: string; name: string; email: string; password: string }) =>
        call<SignedIn>("POST", ["accounts"], input),
      signIn: (input: { email: string; password: string; deviceName?: string }) =>
        call<SignedIn>("POST", ["devices"], input),
      get: () => call<Account>("GET", ["account"]),
    },
    videos: {
      create: ({ teamId, title }: { teamId: string; title: string }) =>
        call<{ videoId: string }>("POST", ["teams", teamId, "videos"], { title }),
      upload: (input: UploadRequest) => uploadFile(serverUrl, deviceToken ?? "", input),
      get: ({ videoId }: { videoId: string }) => call<VideoSummary>("GET", ["videos", videoId]),
      retry: ({ videoId }: { videoId: string }) => call<VideoSummary>("POST", ["videos", videoId, "retry"]),
      remove: ({ videoId }: { videoId: string }) => call<{ ok: true }>("DELETE", ["videos", videoId]),
      getByShareGrant: ({ grantToken }: { grantToken: string }) =>
        call<SharedVideo>("GET", ["grant", "video"], undefined, grantToken),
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
      getThreadedForShareGrant: ({ grantToken }: { grantToken: string }) =>
        call<Thread[]>("GET", ["grant", "comments"], undefined, grantToken),
      createForShareGrant: ({ grantToken, ...input }: { grantToken: string } & GuestCommentInput) =>
        call<Thread>("POST", ["grant", "comments"], input, grantToken),
    },
    shareLinks: {
      create: ({ videoId, ...input }: { videoId: string } & LinkInput) =>
        call<CreatedLink>("POST", ["videos", videoId, "links"], input),
      list: ({ videoId }: { videoId: string }) => call<LinkSummary[]>("GET", ["videos", videoId, "links"]),
      listForTeam: ({ teamId }: { teamId: string }) => call<LinkSummary[]>("GET", ["teams", teamId, "links"]),
      update: ({ linkId, ...input }: { linkId: string } & LinkInput) =>
        call<LinkSummary>("PATCH", ["links", linkId], input),
      remove: ({ linkId }: { linkId: string }) => call<{ ok: true }>("DELETE", ["links", linkId]),
      getByToken: ({ token }: { token: string }) => call<{ status: ShareStatus }>("GET", ["share", token]),
      issueAccessGrant: ({ token, password }: { token: string; password?: string }) =>
        call<GrantResult>("POST", ["share", token, "grants"], { password }).catch(refusalIn),
    },
  };
}

export type Client = ReturnType<typeof createClient>;

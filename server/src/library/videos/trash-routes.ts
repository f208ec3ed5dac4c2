import { restoreInput, trashInput } from "@reelpass/shared/account-input";
import { done } from "@reelpass/shared/api";
import type { SharingChange } from "@reelpass/shared/sharing/plan-change";
import type { SharingState } from "@reelpass/shared/sharing/sharing-state";
import { readSharingState } from "../../media/catalog/sharing-state.ts";
import type { CallerNeeds } from "../../platform/http/guards/account-route.ts";
import type { Member } from "../../platform/http/guards/team-route.ts";
import { teamRoute } from "../../platform/http/guards/team-route.ts";
import type { Route } from "../../platform/http/route.ts";
import { DONE } from "../../platform/http/route.ts";
import { writePlanned } from "../links/write-document.ts";
import type { ArrangeNeeds } from "./arrange.ts";
import { editsFor, readVideoState } from "./arrange.ts";

// Each is safe to repeat: what is in the trash already, or is not there to restore, is left as it is.

export function trashRoutes(needs: ArrangeNeeds & CallerNeeds): Route[] {
  const forMembers = teamRoute(needs, "member");

  async function changeVideo(
    member: Member,
    videoId: string,
    ask: (state: SharingState, stackId: string) => SharingChange,
  ) {
    await writePlanned(needs, member, async (change) => {
      const { stackId } = await readVideoState(change, videoId);
      const state = await readSharingState(change, { stackIds: [stackId] });
      return editsFor(state, ask(state, stackId), change.now);
    });
    return DONE;
  }

  async function changeCollection(member: Member, collectionId: string, asked: SharingChange) {
    await writePlanned(needs, member, async (change) =>
      editsFor(await readSharingState(change, { collectionIds: [collectionId] }), asked, change.now),
    );
    return DONE;
  }

  return [
    forMembers({
      method: "POST",
      path: "/videos/:videoId/trash",
      summary:
        "Move a video with all its versions, or one version, to the trash. Links left with nothing to show close",
      body: trashInput,
      result: done,
      handle: ({ member, param, body }) =>
        changeVideo(member, param("videoId"), (state, stackId) => ({
          type: "trash",
          videoIds: body.onlyVersion ? [param("videoId")] : state.versionsOf(stackId).map(({ id }) => id),
        })),
    }),
    forMembers({
      method: "POST",
      path: "/videos/:videoId/restore",
      summary: "Restore a video from the trash, with the versions that were trashed with it",
      body: restoreInput,
      result: done,
      handle: ({ member, param, body: { reopenLinks = false } }) =>
        changeVideo(member, param("videoId"), () => ({ type: "restore", id: param("videoId"), reopenLinks })),
    }),
    forMembers({
      method: "POST",
      path: "/collections/:collectionId/trash",
      summary: "Move a collection to the trash. Its links close, and its videos stay in the library",
      result: done,
      handle: ({ member, param }) =>
        changeCollection(member, param("collectionId"), {
          type: "trashCollection",
          collectionId: param("collectionId"),
        }),
    }),
    forMembers({
      method: "POST",
      path: "/collections/:collectionId/restore",
      summary: "Restore a collection from the trash",
      body: restoreInput,
      result: done,
      handle: ({ member, param, body: { reopenLinks = false } }) =>
        changeCollection(member, param("collectionId"), {
          type: "restore",
          id: param("collectionId"),
          reopenLinks,
        }),
    }),
  ];
}

import type { SharingChange } from "@reelpass/shared/sharing/plan-change";
import type { SharingState } from "@reelpass/shared/sharing/sharing-state";
import { readSharingState } from "../../media/catalog/sharing-state.ts";
import type { CallerNeeds } from "../../platform/http/guards/account-route.ts";
import { type Member, teamRoute } from "../../platform/http/guards/team-route.ts";
import type { Route } from "../../platform/http/route.ts";
import { writePlanned } from "../links/write-document.ts";
import { type ArrangeNeeds, editsFor, readVideoState } from "./arrange.ts";

// Each is safe to repeat: what is in the trash already, or is not there to restore, is left as it is.

export function trashRoutes(needs: ArrangeNeeds & CallerNeeds): Route[] {
  const forMembers = teamRoute(needs, "member");

  function changeVideo(
    member: Member,
    videoId: string,
    ask: (state: SharingState, stackId: string) => SharingChange,
  ) {
    return writePlanned(needs, member, async (change) => {
      const { stackId } = await readVideoState(change, videoId);
      const state = await readSharingState(change, { stackIds: [stackId] });
      return editsFor(state, ask(state, stackId), change.now);
    });
  }

  function changeCollection(member: Member, collectionId: string, asked: SharingChange) {
    return writePlanned(needs, member, async (change) =>
      editsFor(await readSharingState(change, { collectionIds: [collectionId] }), asked, change.now),
    );
  }

  return [
    forMembers("POST /videos/:videoId/trash", ({ member, videoId, body }) =>
      changeVideo(member, videoId, (state, stackId) => ({
        type: "trash",
        videoIds: body.onlyVersion ? [videoId] : state.versionsOf(stackId).map(({ id }) => id),
      })),
    ),
    forMembers("POST /videos/:videoId/restore", ({ member, videoId, body: { reopenLinks = false } }) =>
      changeVideo(member, videoId, () => ({ type: "restore", id: videoId, reopenLinks })),
    ),
    forMembers("POST /collections/:collectionId/trash", ({ member, collectionId }) =>
      changeCollection(member, collectionId, {
        type: "trashCollection",
        collectionId,
      }),
    ),
    forMembers(
      "POST /collections/:collectionId/restore",
      ({ member, collectionId, body: { reopenLinks = false } }) =>
        changeCollection(member, collectionId, {
          type: "restore",
          id: collectionId,
          reopenLinks,
        }),
    ),
  ];
}

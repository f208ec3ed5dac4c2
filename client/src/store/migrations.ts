import type { Dexie } from "dexie";
import type { Activity } from "./row-types.ts";

/** Declares each version of the database. A released one never changes: add the next below it, with an upgrade. */
export function declareVersions(db: Dexie): void {
  db.version(1).stores({
    session: "key",
    teams: "id",
    updates: "++seq, teamId",
    outbox: "++seq, teamId, target",
    videos: "[teamId+id], [teamId+revision], value.sourceKey",
    links: "[teamId+id], [teamId+revision], [teamId+value.videoId+value.createdAt]",
    transfers: "videoId, teamId",
    posters: "videoId, teamId",
    comments: "id, teamId, videoId",
    commentOutbox: "++seq, teamId, videoId",
    verdicts: "id, teamId, videoId",
    unread: "id, teamId, videoId",
    notices: "++id",
  });
  db.version(2)
    .stores({
      videos: "[teamId+id], [teamId+revision], value.sourceKey, value.stackId, value.pageUrl",
      collections: "[teamId+id], [teamId+revision]",
      placements: "[teamId+id], [teamId+revision], value.collectionId",
      recordings: "id, teamId",
    })
    .upgrade((transaction) => transaction.table("teams").toCollection().modify({ hasStaleRows: true }));

  db.version(3)
    .stores({ activity: "id, teamId, videoId, at, [teamId+at]", readMarks: "videoId, teamId, isUnsent" })
    .upgrade(async (transaction) => {
      const marks: Activity[] = await transaction.table("unread").toArray();
      for (const mark of marks) {
        const source =
          mark.kind === "firstView" ? undefined : await transaction.table(`${mark.kind}s`).get(mark.id);
        const link =
          mark.kind === "firstView"
            ? await transaction.table("links").get([mark.teamId, mark.id])
            : undefined;
        mark.at = source?.createdAt ?? source?.at ?? link?.facts.views?.lastViewedAt ?? 0;
        mark.linkId = link?.id;
      }
      await transaction.table("unread").bulkPut(marks);
      await transaction.table("activity").bulkPut(marks);
    });

  db.version(4)
    .stores({
      videos: "[teamId+id], [teamId+revision], value.sourceKey, value.stackId, value.pageUrl, value.trashId",
      links: "[teamId+id], [teamId+revision], [teamId+value.videoId+value.createdAt], *value.pinnedTo",
    })
    .upgrade((transaction) => transaction.table("teams").toCollection().modify({ hasStaleRows: true }));

  db.version(5)
    .stores({
      projects: "[teamId+id], [teamId+revision]",
      placements: "[teamId+id], [teamId+revision], value.collectionId, value.projectId",
    })
    .upgrade((transaction) =>
      transaction.table("teams").toCollection().modify({ hasStaleRows: true, mayLackLinkPolicy: true }),
    );

  db.version(6)
    .stores({ fileBytes: "id", comments: "id, teamId, videoId, [videoId+series]" })
    .upgrade((transaction) =>
      transaction.table("teams").toCollection().modify({ mayLackInternalReplies: true }),
    );

  // The rows are rebuilt for the links' `earlierComments`. A map that an earlier release ignored is requested when needed.
  db.version(7)
    .stores({
      cutMaps: "id, teamId, videoId, fromVideoId",
      comments: "id, teamId, videoId, [videoId+series], copiedFrom.commentId",
    })
    .upgrade((transaction) => transaction.table("teams").toCollection().modify({ hasStaleRows: true }));

  // The rows are rebuilt for the links' `allowUploads` and `downloadNeedsApproval`.
  db.version(8).upgrade((transaction) =>
    transaction.table("teams").toCollection().modify({ hasStaleRows: true, mayLackReceived: true }),
  );

  db.version(9)
    .stores({
      keptChoices: "id, teamId",
      keptVideos: "videoId, teamId",
      keptPieces: "[teamId+videoId+fileId+start+end], fileId",
    })
    .upgrade((transaction) =>
      transaction.table("teams").toCollection().modify({ mayLackOfflinePolicy: true }),
    );
}

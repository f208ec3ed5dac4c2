import { sql as raw } from "kysely";
import { expect, it } from "vitest";
import { up } from "../../platform/db/migrations/016-rounds.ts";
import { firstRound } from "../../testing/rounds.ts";

const BACK_TO_SCHEMA_15 = [
  'drop table "openedVersions"',
  'drop table "cutMaps"',
  "alter table comments drop column places",
  'alter table links drop column "earlierComments"',
];

it("finds the versions that an older link's guests opened, and takes no copy as evidence", async () => {
  const { server, owner, link, first, guest, addVersion } = await firstRound();
  await guest.post("Note");
  const judged = await addVersion();
  await guest.call("PUT", "/verdict", { authorName: "Guest", verdict: "approved" });
  const playing = await addVersion();
  await guest.call("PUT", "/playing", {});
  await owner.client.comments.copyForward({ videoId: await addVersion(), fromVideoId: first });

  const rows = await server.sql.transaction().execute(async (sql) => {
    for (const statement of BACK_TO_SCHEMA_15) {
      await raw.raw(statement).execute(sql);
    }
    await up(sql);
    return sql.selectFrom("openedVersions").select("videoId").where("linkId", "=", link.linkId).execute();
  });
  expect(rows.map(({ videoId }) => videoId).sort()).toEqual([first, judged, playing].sort());
});

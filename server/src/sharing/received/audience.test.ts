import { newToken } from "@reelpass/shared/ids";
import { expect, it } from "vitest";
import { COLLEAGUE, limited, NAMED } from "../../testing/limited-link.ts";
import { receivedBy, senderWith } from "../../testing/senders.ts";

it("follows a proven address to a second browser, until its access is ended", async () => {
  const { server, owner, link, enter } = await limited({ allowUploads: true });
  const open = async (email) => senderWith(server, (await enter(email)).grantToken, newToken());
  const laptop = await open(NAMED);
  const { path } = await laptop.create(10);
  await laptop.patch(path, 0, Buffer.from("hello"));
  const phone = await open(NAMED);
  expect((await phone.patch(path, 5, Buffer.from("world"))).status).toBe(204);
  expect(await (await open(COLLEAGUE)).files()).toEqual([]);

  const half = await phone.create(10);
  const { id } = await server.sql
    .selectFrom("viewers")
    .select("id")
    .where("email", "=", NAMED)
    .executeTakeFirst();
  await owner.call("PATCH", `/links/${link.linkId}/viewers/${id}`, { ended: true });
  expect((await laptop.patch(half.path, 0, Buffer.alloc(10))).status).toBe(401);
  expect((await laptop.call("DELETE", path)).status).toBe(401);
  expect(await receivedBy(owner)).toContainEqual(
    expect.objectContaining({ status: "waiting", senderEmail: NAMED }),
  );
});

import { readFile } from "node:fs/promises";
import { DAY } from "@reelpass/shared/time";
import { expect, it } from "vitest";
import { ACCOUNT_PASSWORD, clipPath, testServer } from "../../testing/test-server.ts";

const PLAIN = { ffmpeg: "no-such-program" };
const deleteAccount = ({ call }) => call("DELETE", "/account", { password: ACCOUNT_PASSWORD });

/** Each of these people edits one link. `authors` gives the names on those edits, in that order. */
async function withEditsBy(...names) {
  const server = await testServer(PLAIN);
  const { linkId } = await server.owner.addLink();
  const readEdits = () =>
    server.sql.selectFrom("facts").select(["id", "body"]).where("kind", "=", "edit").orderBy("seq").execute();
  const people = [];
  for (const name of names) {
    const person = await server.owner.invite("member", name);
    await person.client.shareLinks.update({ linkId, label: `Edit ${people.push(person)}` });
  }
  const edits = await readEdits();
  async function authors() {
    const now = await readEdits();
    return edits.map(({ id }) => JSON.parse(now.find((edit) => edit.id === id).body).authorName);
  }
  return { server, people, edits, authors };
}

it("takes a deleted account's name off its own edits, and not a namesake's", async () => {
  const { people, authors } = await withEditsBy("Editor", "Editor");
  await deleteAccount(people[0]);
  expect(await authors()).toEqual(["Deleted account", "Editor"]);
});

it("takes the name off an earlier release's edits only once it can be nobody else's", async () => {
  const { server, people, edits, authors } = await withEditsBy("Editor", "Editor", "Colourist");
  for (const { id, body } of edits) {
    await server.sql
      .updateTable("facts")
      .set({ body: JSON.stringify({ ...JSON.parse(body), authorId: undefined }) })
      .where("id", "=", id)
      .execute();
  }
  await server.owner.call("DELETE", `/teams/${server.owner.teamId}/members/${people[1].user.id}`);
  await deleteAccount(people[0]);
  await deleteAccount(people[2]);
  expect(await authors()).toEqual(["Editor", "Editor", "Deleted account"]);
  await deleteAccount(people[1]);
  expect(await authors()).toEqual(Array(3).fill("Deleted account"));
});

it("exports addresses that download each video with no token, for a week and while its member has access", async () => {
  const server = await testServer(PLAIN);
  const { owner } = server;
  const member = await owner.invite("member");
  const videoId = await member.addVideo({ path: clipPath() });
  const otherId = await owner.addVideo({ path: clipPath() });
  const exportUrl = async () => (await member.call("GET", "/account/export")).body.videos[0].downloadUrl;
  const statusOf = async (url) => (await fetch(url, { method: "HEAD" })).status;

  const url = await exportUrl();
  const response = await fetch(url);
  expect(response.headers.get("content-disposition")).toContain("Launch cut.mp4");
  expect(Buffer.from(await response.arrayBuffer()).equals(await readFile(clipPath()))).toBe(true);
  expect(await statusOf(url.replace(videoId, otherId))).toBe(401);
  expect(server.logs.join("")).not.toContain(url.split("/").at(-1));
  server.advance(7 * DAY);
  const fresh = await exportUrl();
  expect([await statusOf(url), await statusOf(fresh)]).toEqual([401, 200]);
  await owner.call("DELETE", `/teams/${owner.teamId}/members/${member.user.id}`);
  expect(await statusOf(fresh)).toBe(401);
});

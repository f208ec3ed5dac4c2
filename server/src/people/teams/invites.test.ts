import { expect, it } from "vitest";
import { serverWithMail } from "../../testing/mail-server.ts";

it("says whom each invite is for, to the team's admins alone", async () => {
  const { server, owner } = await serverWithMail();
  const member = await owner.invite("member");
  const path = `/teams/${owner.teamId}/invites`;
  const made = [];
  for (const whom of [
    {},
    { name: " Editor " },
    { email: "A@example.com" },
    { name: "Sound", email: "b@example.com" },
  ]) {
    made.push((await owner.call("POST", path, { role: "member", ...whom })).body);
    server.advance(1);
  }
  expect((await owner.call("GET", path)).body.map(({ recipient }) => recipient)).toEqual([
    null,
    "Editor",
    "a@example.com",
    "Sound (b@example.com)",
  ]);
  expect((await member.call("GET", path)).status).toBe(403);
  expect((await server.anyone("GET", `/invites/${made[3].invite}`)).text).not.toMatch(/Sound|b@example/);
  expect((await owner.call("POST", path, { role: "member", name: "x".repeat(1000) })).status).toBe(400);
});

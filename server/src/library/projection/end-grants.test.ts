import { expect, it } from "vitest";
import { COLLEAGUE, limited, NAMED } from "../../testing/limited-link.ts";

const standingOf = async (guest) => [
  (await guest("GET", "/grant/video")).status,
  (await guest("GET", "/ended-grant")).body.reason,
];

it("tells a grant's holder, and nobody else, which change to the link ended it", async () => {
  const { server, owner, link, enter, update } = await limited({ audience: undefined, path: undefined });
  for (const [getIn, changes, reason] of [
    [() => server.guest(link.token), { password: "one" }, "passwordAdded"],
    [() => server.guest(link.token, "one"), { password: "two" }, "passwordChanged"],
    [() => server.guest(link.token, "two"), { password: null, audience: [NAMED] }, "audienceAdded"],
    [() => enter(NAMED), { audience: [COLLEAGUE] }, "takenOffAudience"],
    [() => enter(COLLEAGUE), { audience: null }, "audienceRemoved"],
  ]) {
    const guest = await getIn();
    expect(await standingOf(guest)).toEqual([200, null]);
    await update(changes);
    expect(await standingOf(guest)).toEqual([401, reason]);
  }

  const guest = await server.guest(link.token);
  const path = `/links/${link.linkId}/viewers`;
  await owner.call("PATCH", `${path}/${(await owner.call("GET", path)).body[0].viewerId}`, { ended: true });
  expect([await standingOf(guest), await standingOf(server.anyone)]).toEqual([
    [401, "viewerEnded"],
    [401, null],
  ]);
});

it("names the change that asks the most of the holder, when two come at once", async () => {
  for (const [audience, reason] of [
    [[COLLEAGUE], "takenOffAudience"],
    [null, "passwordAdded"],
  ]) {
    const { enter, update } = await limited({ path: undefined });
    const guest = await enter(NAMED);
    await update({ audience, password: "one" });
    expect(await standingOf(guest)).toEqual([401, reason]);
  }
});

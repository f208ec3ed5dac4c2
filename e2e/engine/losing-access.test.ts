import { newId } from "@reelpass/shared/ids";
import { expect, it } from "vitest";
import { ACCOUNT_PASSWORD, testServer } from "../../server/src/testing/test-server.ts";
import { engineDevice } from "./engine-device.ts";

async function withMember() {
  const server = await testServer({ ffmpeg: "no-such-program" });
  const { owner } = server;
  const member = await owner.invite("member");
  const videoId = await owner.addVideo();
  const device = await engineDevice(server, member);
  await device.settled();
  const stateText = async () => (await device.readSyncState()).text;
  const notices = () => device.db.notices.toArray();
  return { server, owner, member, videoId, device, stateText, notices, teamId: owner.teamId };
}

it("says that a team is disabled, and sends what waited once it is enabled, unasked", async () => {
  const { server, owner, teamId, videoId, device, stateText } = await withMember();
  await owner.call("PATCH", `/admin/teams/${teamId}`, { disabled: true });
  await expect.poll(stateText).toBe("Team disabled");
  const { token } = await device.shareLinksOf(teamId).create({ videoId });
  await expect(device.askServer("GET", `/videos/${videoId}`)).rejects.toMatchObject({ isAccessPaused: true });
  await owner.call("PATCH", `/admin/teams/${teamId}`, { disabled: false });
  await device.settled();
  expect(await server.statusOf(token)).toBe("ok");
});

it("says that an account is disabled, and carries on with the same token once it is enabled", async () => {
  const { server, owner, member, teamId, videoId, device, stateText } = await withMember();
  const setDisabled = (disabled) => owner.call("PATCH", `/admin/accounts/${member.user.id}`, { disabled });
  await setDisabled(true);
  await expect.poll(stateText).toBe("Account disabled");
  const { token } = await device.shareLinksOf(teamId).create({ videoId });
  await expect(device.refreshAccount()).rejects.toMatchObject({ status: 401 });
  await device.retryDisabledToken();
  expect(await stateText()).toBe("Account disabled");
  await setDisabled(false);
  await device.retryDisabledToken();
  await device.settled();
  expect(await server.statusOf(token)).toBe("ok");
});

it.each([{ isOnline: true }, { isOnline: false }])(
  "says that a team was deleted (online then: $isOnline)",
  async ({ isOnline }) => {
    const { server, owner, teamId, device, notices } = await withMember();
    if (!isOnline) {
      device.line.cut();
    }
    await owner.call("DELETE", `/teams/${teamId}`);
    await expect.poll(() => server.sql.selectFrom("teams").select("id").execute()).toEqual([]);
    device.line.mend();
    await expect.poll(notices).toMatchObject([{ message: "The team Owner's team was deleted." }]);
  },
);

it("refuses another account's sign-in before the server has made a device for it", async () => {
  const { owner, device } = await withMember();
  await expect(
    device.openSession(device.line.url, "/devices", { email: owner.email, password: ACCOUNT_PASSWORD }),
  ).rejects.toThrow("Sign out first");
  expect((await owner.call("GET", "/devices")).body).toHaveLength(1);
});

it("lists the uploads and recordings of a member who is removed, and the uploads of one who is demoted", async () => {
  const { owner, member, teamId, device, notices } = await withMember();
  const path = `/teams/${teamId}/members/${member.user.id}`;
  async function addOffline(id, title, source) {
    device.line.cut();
    await device
      .shareLinksOf(teamId)
      .create({ videoId: id }, () => device.addVideo(teamId, id, { title, sourceKey: id, source }));
  }
  const [refused, partial, recorded] = [newId(), newId(), newId()];

  await addOffline(refused, "Refused", { kind: "recorded", recordingId: refused });
  await owner.call("PATCH", path, { role: "viewer" });
  device.line.mend();
  await expect.poll(notices).toMatchObject([{ unsent: [{ id: refused, title: "Refused", isWhole: true }] }]);
  await owner.call("PATCH", path, { role: "member" });
  await expect.poll(async () => (await device.db.teams.get(teamId)).role).toBe("member");

  await addOffline(partial, "Half copied", { kind: "file", handoverId: partial });
  await device.db.recordings.add({ id: recorded, teamId, title: "Screen", seconds: 5, state: "interrupted" });
  await owner.call("DELETE", path);
  device.line.mend();
  await expect.poll(notices).toMatchObject([
    {},
    {
      message: "You are no longer in Owner's team.",
      unsent: [
        { title: "Half copied", isWhole: false },
        { id: recorded, title: "Screen", isWhole: true },
      ],
    },
  ]);
  await device.forgetTeam(teamId, { isExpected: true });
  expect(await notices()).toHaveLength(2);
});

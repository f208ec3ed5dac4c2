import { setTimeout as sleep } from "node:timers/promises";
import { newId } from "@reelpass/shared/ids";
import { connectToTeam, seedLinks } from "../support/seed.ts";
import { expect, test } from "../support/test.ts";
import { inTurns, median, report, secondsFor, timePopup, untilAll } from "./measure.ts";

const [LINKS, RESTARTS, EDITS] = [10_000, 5000, 100_000];

const editOf = (target, count) => ({ target, at: Date.now() + count, set: { label: `Label ${count}` } });

/** `idOf` gives the client id for each run of the worker. */
async function age(serverUrl, team, idOf) {
  const { doc, saved, close } = await connectToTeam(serverUrl, team);
  const targets = [...doc.getMap("links").keys()];
  const { clientID } = doc;
  for (let run = 0; run < RESTARTS; run++) {
    doc.clientID = idOf(run);
    doc.transact(() => {
      for (let count = (run * EDITS) / RESTARTS; count < ((run + 1) * EDITS) / RESTARTS; count++) {
        doc.getMap("edits").set(newId(), editOf(targets[count % LINKS], count));
      }
    });
    await (run % 100 === 99 && saved());
  }
  doc.clientID = clientID;
  close();
}

test("a team after years of use", async ({ server, owner, newDevice, site }) => {
  const contenders = {};
  for (const [name, idOf] of Object.entries({
    fresh: undefined,
    aged: () => 7,
    released: (run) => 7 + run,
  })) {
    const person = await owner.invite("viewer", "Member");
    await person.call("DELETE", `/teams/${owner.teamId}/members/${person.user.id}`);
    await owner.call("PATCH", `/admin/accounts/${person.user.id}`, { canCreateTeams: true });
    person.teamId = (await person.call("POST", "/teams", { name })).id;
    await seedLinks(server.url, person, LINKS);
    await (idOf && age(server.url, person, idOf));
    contenders[name] = person;
  }
  const each = async (prepare) => {
    const runs = {};
    for (const [name, team] of Object.entries(contenders)) {
      runs[name] = await prepare(team);
    }
    return runs;
  };
  function reportBoth(work, { fresh, aged, released }) {
    report(`${work}, after 5,000 restarts and 100,000 edits`, "ms", aged, ["a fresh team", fresh], {
      atMost: 1.2,
    });
    report("… if the first release left a client id for each", "ms", released, ["a fresh team", fresh], {
      atMost: 1.2,
    });
  }

  const open = [];
  const editing = await each(async (team) => {
    const [writer, reader] = [await connectToTeam(server.url, team), await connectToTeam(server.url, team)];
    open.push(writer, reader);
    const targets = [...writer.doc.getMap("links").keys()];
    return async (round) => {
      const times = [];
      for (let count = 0; count < 100; count++) {
        await sleep(5);
        const id = newId();
        const arrived = untilAll([reader], (doc) => doc.getMap("edits").has(id));
        times.push(
          await secondsFor(
            () => writer.doc.getMap("edits").set(id, editOf(targets[100 * round + count], count)) && arrived,
          ),
        );
      }
      return 1000 * median(times);
    };
  });
  reportBoth("One edit to another device", await inTurns(5, editing));
  for (const client of open) {
    client.close();
  }

  const syncing = await each((team) => async () => {
    let client;
    const seconds = await secondsFor(async () => {
      client = await connectToTeam(server.url, team);
    });
    expect(client.doc.getMap("links").size).toBe(LINKS);
    client.close();
    return 1000 * seconds;
  });
  reportBoth("First sync of 10,000 links", await inTurns(3, syncing));

  const opening = await each(async (team) => {
    const device = await newDevice(team);
    await device.home.close();
    const page = await device.open(site.page('<video src="/clip.mp4" controls></video>'));
    return async () => {
      const { popup, open: time } = await timePopup(device, page);
      await expect(popup.getByLabel("Sync state")).toHaveText("Synced");
      await device.closePopup();
      return time;
    };
  });
  reportBoth("Toolbar click to usable popup", await inTurns(7, opening));
});

import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { seedLinks } from "../support/seed.ts";
import { expect, quickShare, test } from "../support/test.ts";
import { pickFromLinkMenu } from "../support/video-page.ts";
import { openPage, pickFromCardMenu } from "../support/web-library.ts";
import { inTurns, percentile, report, timePopup } from "./measure.ts";

/** A device in a team of its own, with `count` links written by up to 5,000 Yjs client ids. */
async function deviceWith(count, { server, owner, newDevice }) {
  const person = await owner.invite("viewer", "Member");
  await person.call("DELETE", `/teams/${owner.teamId}/members/${person.user.id}`);
  await owner.call("PATCH", `/admin/accounts/${person.user.id}`, { canCreateTeams: true });
  person.teamId = (await person.call("POST", "/teams", { name: `${count} links` })).id;
  await seedLinks(server.url, person, count, 5000);
  return newDevice(person);
}

/** Sets `globalThis.cue` in an extension page: the moment when the worker next stops, or has started again. */
function cueOnWorker(moment) {
  const connect = () => chrome.runtime.connect({ name: "worker" });
  globalThis.cue = new Promise((resolve) =>
    connect().onDisconnect.addListener(() =>
      moment === "stopped" ? resolve() : setTimeout(() => connect().onMessage.addListener(resolve), 200),
    ),
  );
}

/** Does something in the page, on its cue if it has one, and gives the time until its text holds `text`. */
function timeUntil(locator, act, text) {
  return locator.evaluate(
    async (element, [action, wanted]) => {
      await globalThis.cue;
      return new Promise((resolve) => {
        const start = performance.now();
        const observer = new MutationObserver(
          () =>
            document.body.textContent.includes(wanted) &&
            resolve(performance.now() - start, observer.disconnect()),
        );
        observer.observe(document.body, { childList: true, subtree: true, characterData: true });
        if (action === "click") {
          element.click();
        } else {
          element.select();
          document.execCommand("insertText", false, action.type);
        }
      });
    },
    [act, text],
  );
}

async function doNothingContender({ newDevice, site }) {
  const idle = await newDevice(undefined, {
    dist: fileURLToPath(new URL("peers/do-nothing", import.meta.url)),
  });
  const idlePage = await idle.open("about:blank");
  return async (round) => {
    await idlePage.goto(site.page(`<video src="/clip.mp4?${round}" controls></video>`));
    return (await timePopup(idle, idlePage).finally(idle.closePopup)).open;
  };
}

test("the popup with 10,000 links and a stopped worker", async ({ server, owner, newDevice, site }) => {
  async function contender(count) {
    const device = await deviceWith(count, { server, owner, newDevice });
    await device.home.close();
    const page = await device.open("about:blank");
    async function shareOnce(round, moment) {
      await page.goto(site.page(`<video src="/clip.mp4?${round}-${moment}" controls></video>`));
      const { popup, open } = await timePopup(device, page);
      await popup.evaluate(cueOnWorker, moment);
      const button = await popup.getByRole("button", { name: "Share", exact: true }).elementHandle();
      const [share] = await Promise.all([
        timeUntil(button, "click", "Copied"),
        device.stopWorker({ keepsPopup: true }),
      ]);
      await expect(popup.getByLabel("Sync state")).toHaveText("Synced");
      await device.closePopup();
      return { open, share };
    }
    return async (round) => {
      const shareWhileLoading = (await shareOnce(round, "started")).share;
      whileLoading[count].push(shareWhileLoading);
      return { ...(await shareOnce(round, "stopped")), shareWhileLoading };
    };
  }

  const doNothing = await doNothingContender({ newDevice, site });
  const whileLoading = { 0: [], 10000: [] };
  const { full, empty, nothing } = await inTurns(11, {
    full: await contender(10_000),
    empty: await contender(0),
    nothing: doNothing,
  });
  report("Toolbar click to usable popup", "ms", empty.open, ["a do-nothing extension", nothing], {
    atMost: 1.2,
  });
  for (const [field, work] of [
    ["open", "Toolbar click to usable popup, 10,000 links"],
    ["share", "Share to link copied, 10,000 links, worker stopped"],
    ["shareWhileLoading", "… while a new worker loads them"],
  ]) {
    report(work, "ms", full[field], ["an empty team", empty[field]], { atMost: 1.2 });
  }
  const [slowFull, slowEmpty] = [whileLoading[10_000], whileLoading[0]].map((times) =>
    percentile(times, 0.95),
  );
  report("… its p95", "ms", slowFull, ["an empty team", slowEmpty], { atMost: 1.2 });
});

test("the popup on a page that was shared before", async ({ server, owner, newDevice, site }) => {
  const device = await deviceWith(10_000, { server, owner, newDevice });
  await device.home.close();
  const address = site.page('<video src="/clip.mp4" controls></video>');
  const page = await device.open(address);
  const first = await device.popupOn(page);
  await quickShare(first);
  await expect(first.getByLabel("Sync state")).toHaveText("Synced", { timeout: 60_000 });
  await expect(first.getByText("The server")).toBeHidden();
  async function copyOnce() {
    await page.goto(address);
    const { popup, open } = await timePopup(device, page);
    const copy = await timeUntil(popup.getByRole("button", { name: "Copy link" }), "click", "Copied");
    await expect(popup.getByLabel("Sync state")).toHaveText("Synced");
    await device.closePopup();
    return { open, copy };
  }
  await device.closePopup();
  const { shared, nothing } = await inTurns(11, {
    shared: copyOnce,
    nothing: await doNothingContender({ newDevice, site }),
  });
  const work = "Toolbar click to usable popup, a page shared before, 10,000 links";
  report(work, "ms", shared.open, ["a do-nothing extension", nothing], { atMost: 1.2 });
  report("… Copy link to link copied", "ms", shared.copy);
});

test("the library at 100,000 links", async ({ server, owner, newDevice }) => {
  async function contender(count) {
    const { home, context } = await deviceWith(count, { server, owner, newDevice });
    const session = await context.newCDPSession(home);
    const button = (name) => home.getByRole("button", { name, exact: true }).first();
    const settle = () =>
      expect(home.getByLabel("Sync state"))
        .toHaveText("Synced")
        .then(() => sleep(500));
    await openPage(home, "links");
    await expect(home.getByRole("tab", { name: `All ${count.toLocaleString("en")}` })).toBeVisible();
    return async (round) => {
      await openPage(home, "videos");
      await pickFromCardMenu(home.getByRole("article").first(), "Share…");
      await button("New link").click();
      await home.getByLabel("Label").fill(`Made ${round}.`);
      const create = await timeUntil(button("Create link"), "click", `Made ${round}.`);
      await settle();
      await button("Close").click();
      await openPage(home, "links");
      await pickFromLinkMenu(home.getByRole("listitem").filter({ hasText: `Made ${round}.` }), "Edit link…");
      await home.getByLabel("Label").fill(`Edited ${round}.`);
      const edit = await timeUntil(button("Save"), "click", `Edited ${round}.`);
      await settle();
      const search = await timeUntil(
        home.getByLabel("Filter links"),
        { type: `client ${5100 + round}` },
        `Client ${5100 + round}`,
      ).then(async (time) => {
        await home.getByLabel("Filter links").clear();
        return time;
      });
      await session.send("HeapProfiler.collectGarbage");
      return { create, edit, search, memory: (await session.send("Runtime.getHeapUsage")).usedSize / 1e6 };
    };
  }
  const { large, small } = await inTurns(9, {
    large: await contender(100_000),
    small: await contender(10_000),
  });
  for (const [field, work, unit, atMost] of [
    ["create", "One create, until it shows", "ms", 1.5],
    ["edit", "One edit, until it shows", "ms", 1.5],
    ["search", "One search", "ms", 10],
    ["memory", "The page's heap", "MB", 10],
  ]) {
    report(
      `Library at 100,000 links: ${work.toLowerCase()}`,
      unit,
      large[field],
      ["at 10,000", small[field]],
      { atMost },
    );
  }
});

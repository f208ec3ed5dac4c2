import { setTimeout as sleep } from "node:timers/promises";
import { expect, it } from "vitest";
import { loadEngine } from "./engine-device.ts";

it("starts long work only once each open transaction has ended, well or badly", async () => {
  const { db, betweenTransactions } = await loadEngine();
  const { Dexie } = await import("dexie");
  await db.open();
  const order = [];
  const hold = (name, time, end) =>
    db
      .transaction("rw", db.table(name), async (transaction) => {
        await Dexie.waitFor(sleep(time));
        order.push(name);
        end?.(transaction);
      })
      .catch(() => undefined);
  const holding = [hold("teams", 20), hold("links", 60, (transaction) => transaction.abort())];
  await sleep(0);
  await betweenTransactions(() => order.push("work"));
  await Promise.all(holding);
  expect(order).toEqual(["teams", "links", "work"]);
});

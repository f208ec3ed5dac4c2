import { afterEach, expect, it, vi } from "vitest";
import { keepFresh } from "./keep-fresh.ts";

afterEach(() => void vi.useRealTimers());

function follow() {
  vi.useFakeTimers();
  const [requests, shown] = [[], []];
  const load = () => new Promise((resolve, reject) => requests.push({ resolve, reject }));
  const fresh = keepFresh(
    load,
    (value) => shown.push(value),
    () => shown.push("failed"),
  );
  return { ...fresh, requests, shown };
}

it("makes one more request for all the refreshes that come during one, and shows no repeat", async () => {
  const { refresh, requests, shown } = follow();
  refresh();
  await vi.runAllTimersAsync();
  const done = vi.fn();
  Promise.all([refresh(), refresh(), refresh()]).then(done);
  requests[0].resolve(["one"]);
  await vi.runAllTimersAsync();
  expect(done).not.toHaveBeenCalled();
  requests[1].resolve(["one"]);
  await vi.runAllTimersAsync();
  expect([requests.length, shown, done.mock.calls.length]).toEqual([2, [["one"]], 1]);
});

it("retries after a failure, and shows nothing once stopped", async () => {
  const { refresh, stop, requests, shown } = follow();
  refresh();
  await vi.runAllTimersAsync();
  requests[0].reject(new Error("Offline"));
  await vi.runAllTimersAsync();
  stop();
  requests[1].resolve("late");
  await vi.runAllTimersAsync();
  expect([requests.length, shown]).toEqual([2, ["failed"]]);
});

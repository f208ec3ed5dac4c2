import { FIRST_CUT, MOMENTS, SECOND_CUT } from "../support/re-edit.ts";
import { PASSWORD } from "../support/server.ts";
import { KEYS, test } from "../support/webkit.ts";

test("in WebKit, the library opens an earlier comment at its new place", async ({
  server,
  owner,
  webkit,
}) => {
  const videoId = await owner.addVideo({ path: FIRST_CUT });
  const note = { text: "Slower", timestampSeconds: MOMENTS.bars.before };
  await owner.call("POST", `/videos/${videoId}/comments`, note);
  await owner.addVideo({ path: SECOND_CUT, versionOf: videoId });
  await webkit.goto(`${server.url}/app`);
  await webkit.type("[name=email]", owner.email);
  await webkit.type("[name=password]", `${PASSWORD}${KEYS.enter}`);
  await webkit.expectText("Synced");
  await webkit.click("h2 a");

  await webkit.poll(() => document.querySelector(".player video")?.duration).toBeCloseTo(11, 0);
  await webkit.expectText("Same as v1");
  await webkit.click("button.thread-time");
  await webkit.poll(() => document.querySelector("[role=timer]").textContent).toBe("00:00:08:00");
});

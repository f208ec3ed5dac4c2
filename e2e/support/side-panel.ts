import { expect } from "./test.ts";

export const boxIn = (panel) => panel.getByRole("textbox", { name: "Comment", exact: true });

/** Waits until a video can show a frame. */
export const untilLoaded = (video) =>
  expect.poll(() => video.evaluate(({ readyState }) => readyState)).toBeGreaterThan(1);

/** Sends the first comment on a video, and agrees to save that. */
export async function sendFirst(panel, text) {
  await boxIn(panel).fill(text);
  await boxIn(panel).press("Enter");
  await panel.getByRole("button", { name: "Save and send" }).click();
  await expect(panel.getByRole("article")).toContainText(text);
}

/** Waits until the team's only video is ready, and gives its id. */
export async function savedVideoId({ client, teamId }) {
  const list = async () => (await client.videos.list({ teamId })).videos;
  await expect.poll(list).toMatchObject([{ status: "ready" }]);
  return (await list())[0].videoId;
}

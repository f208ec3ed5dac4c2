import { expect } from "./test.ts";

/** Opens a share page and waits until its socket is up. Gives what it is pushed and asks for from then on. */
export async function openLivePage(page, url) {
  const [pushes, requests] = [[], []];
  page.on("websocket", (socket) => socket.on("framereceived", ({ payload }) => pushes.push(payload)));
  await page.goto(url);
  await expect(page.getByRole("heading", { name: /^([\d,]+ comments?|No comments yet)$/ })).toBeVisible();
  await expect.poll(() => pushes.join("")).toContain('"type":"comments"');
  pushes.length = 0;
  page.on("request", (request) => request.url().includes("/grant/") && requests.push(request));
  return { pushes, requests };
}

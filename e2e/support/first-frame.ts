/** For `addInitScript`. `window.firstFrame` gives the time at which any video first presents a frame. */
export function watchForFrame() {
  window.firstFrame = new Promise((resolve) => {
    new MutationObserver(() =>
      document.querySelector("video")?.requestVideoFrameCallback(() => resolve(performance.now())),
    ).observe(document, { childList: true, subtree: true });
  });
}

/** Gives a function that changes the speed. */
export async function throttle(page, megabits, latency = 50) {
  const session = await page.context().newCDPSession(page);
  await session.send("Network.enable");
  const setSpeed = (speed) =>
    session.send("Network.emulateNetworkConditions", {
      offline: false,
      latency,
      downloadThroughput: speed * 125_000,
      uploadThroughput: speed * 125_000,
    });
  await setSpeed(megabits);
  return setSpeed;
}

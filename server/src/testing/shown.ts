/** The videos that a link's recipient can watch, oldest version first, or the link's status if it gives no grant. */
export async function shownBy(server, { token }) {
  const status = await server.statusOf(token);
  if (status !== "ok") {
    return status;
  }
  const guest = await server.guest(token);
  const shown = [];
  for (const { videoId } of (await guest("GET", "/grant/videos")).body) {
    shown.push(
      ...(await guest("GET", `/grant/video?videoId=${videoId}`)).body.versions.map((each) => each.videoId),
    );
  }
  return shown;
}

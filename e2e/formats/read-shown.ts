export const LINK_PASSWORD = "open sesame";

/** By label: the titles of the versions that each of a team's links shows, or why it gives no grant. */
export async function readShown({ shareLinks, videos }, teamId) {
  const shown = {};
  for (const { label, token } of await shareLinks.listForTeam({ teamId })) {
    const grant = await shareLinks.issueAccessGrant({ token, password: LINK_PASSWORD });
    shown[label] = grant.ok ? [] : (await shareLinks.getByToken({ token })).status;
    for (const { videoId: newest } of grant.ok ? await videos.listForShareGrant(grant) : []) {
      for (const { videoId } of (await videos.getByShareGrant({ ...grant, videoId: newest })).versions) {
        shown[label].push((await videos.getByShareGrant({ ...grant, videoId })).title);
      }
    }
  }
  return shown;
}

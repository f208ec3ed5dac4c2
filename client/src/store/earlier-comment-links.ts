// A link made without the option `earlierComments` is offered it when a version is added.
import { judgeEdit } from "@reelpass/shared/link-rules";
import { stackIdOf } from "@reelpass/shared/stacks";
import { db, type Link, type Video } from "./database.ts";
import { policyOf } from "./link-policy.ts";
import { enqueueEdits } from "./outbox.ts";
import { requireSession, serverNow, serverSupports } from "./session.ts";
import { previewChange } from "./sharing.ts";

const TURNED_ON = { earlierComments: true };

/**
 * Reads the links that would show a new version of this video without their guests' earlier comments, its
 * collection's included. Leaves out those with comments off, and those that the team's rules forbid to show more.
 */
export async function readLinksLackingEarlier(video: Video): Promise<Link[]> {
  if (!serverSupports(await requireSession(), "earlierComments")) {
    return [];
  }
  const { teamId } = video;
  const { effects } = await previewChange(teamId, {
    type: "addVersion",
    stackId: stackIdOf(video),
    videoId: "new",
  });
  const { rules } = policyOf(await db.teams.get(teamId));
  const now = await serverNow();
  return effects
    .map(({ link }) => link)
    .filter(({ value }) => !value.earlierComments && value.comments !== "off")
    .filter(({ value }) => judgeEdit(rules, { ...value, isHeld: false }, TURNED_ON, now).length === 0);
}

export async function showEarlierComments(teamId: string, links: Link[]): Promise<void> {
  if (links.length > 0) {
    await enqueueEdits(
      teamId,
      "links",
      links.map(({ id }) => id),
      TURNED_ON,
      "Show earlier comments on",
    );
  }
}

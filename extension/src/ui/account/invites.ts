import type { InvitePreview, TeamSummary } from "@reelpass/shared/api";
import { request } from "@reelpass/shared/http-client";
import { parseJoinUrl } from "@reelpass/shared/paths";
import { useEffect, useState } from "react";
import { askServer, requireSession, switchToNewTeam } from "../../store/session.ts";

export function useInvitePreview(link: string): { preview?: InvitePreview; problem?: string } {
  const [answer, setAnswer] = useState<{ link: string; preview?: InvitePreview; problem?: string }>();
  useEffect(() => {
    const parsed = parseJoinUrl(link);
    if (parsed) {
      request<InvitePreview>(parsed.serverUrl, "GET", `/invites/${parsed.invite}`).then(
        (preview) => setAnswer({ link, preview }),
        (error) => setAnswer({ link, problem: error.message }),
      );
    }
  }, [link]);
  return answer?.link === link ? answer : {};
}

export function requireInvite(link: string) {
  const parsed = parseJoinUrl(link);
  if (!parsed) {
    throw new Error("That is not an invite link. It looks like https://your-server/join/…");
  }
  return parsed;
}

export async function acceptInvite(link: string): Promise<void> {
  const { serverUrl, invite } = requireInvite(link);
  const session = await requireSession();
  if (serverUrl !== session.serverUrl && serverUrl !== session.publicUrl) {
    throw new Error(
      `This invite is for ${serverUrl}, and you are signed in to ${session.serverUrl}. Sign out first.`,
    );
  }
  const team = await askServer<TeamSummary>("POST", `/invites/${invite}/accept`);
  await switchToNewTeam(team.id);
}

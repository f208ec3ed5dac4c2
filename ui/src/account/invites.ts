import { platform } from "@reelpass/client/platform.ts";
import { askServer, requireSession, switchToNewTeam } from "@reelpass/client/store/session.ts";
import { parseJoinUrl } from "@reelpass/shared/paths";
import { requestRoute } from "@reelpass/shared/routes/calls";
import { useLoaded } from "../workspace/use-server-value.tsx";

/** Parses an invite link. A shell with a fixed server uses that, whichever of its addresses the link has. */
export function readInvite(link: string): ReturnType<typeof parseJoinUrl> {
  const parsed = parseJoinUrl(link);
  return parsed && { ...parsed, serverUrl: platform().serverUrl ?? parsed.serverUrl };
}

export function useInvitePreview(link: string) {
  const { value: preview, error } = useLoaded(readInvite(link) ? link : undefined, (current) => {
    const { serverUrl, invite } = requireInvite(current);
    return requestRoute(serverUrl, "GET", `/invites/${invite}`);
  });
  return { preview: error ? undefined : preview, error };
}

export function requireInvite(link: string) {
  const parsed = readInvite(link);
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
  const team = await askServer("POST", `/invites/${invite}/accept`);
  await switchToNewTeam(team.id);
}

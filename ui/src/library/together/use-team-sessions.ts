import { serverSupports } from "@reelpass/client/store/session.ts";
import { API_PREFIX } from "@reelpass/shared/paths";
import type { SessionSummary, SessionsMessage } from "@reelpass/shared/together/messages";
import { teamSessionsPath } from "@reelpass/shared/together/paths";
import { BEARER_PROTOCOL_PREFIX, SYNC_PROTOCOL } from "@reelpass/shared/wire";
import { useEffect, useState } from "react";
import { openPushSocket } from "../../open-push-socket.ts";
import { useWorkspace } from "../../workspace/workspace.ts";

/** Whether the server has sessions of watching together, and can be reached now. */
export function useCanWatchTogether(): boolean {
  const { session, team } = useWorkspace();
  return serverSupports(session, "together") && team.connection === "online";
}

/** The team's sessions that are on one of these versions now, or were started from one. */
export function useTeamSessions(versions: { id: string }[]): SessionSummary[] {
  const { session, team } = useWorkspace();
  const { serverUrl, deviceToken } = session;
  const isAvailable = useCanWatchTogether();
  const [sessions, setSessions] = useState<SessionSummary[]>([]);
  useEffect(() => {
    if (isAvailable) {
      const url = serverUrl.replace(/^http/, "ws") + API_PREFIX + teamSessionsPath(team.id);
      return openPushSocket<SessionsMessage>(url, [SYNC_PROTOCOL, BEARER_PROTOCOL_PREFIX + deviceToken], {
        onMessage: (message) => message.type === "sessions" && setSessions(message.sessions),
        onClose: () => setSessions([]),
      }).close;
    }
  }, [isAvailable, serverUrl, deviceToken, team.id]);
  return sessions.filter(({ videoId, firstVideoId }) =>
    versions.some(({ id }) => id === videoId || id === firstVideoId),
  );
}

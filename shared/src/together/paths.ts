// Below the API prefix. Each socket is opened with the subprotocols `reelpass.v1` and `bearer.<token>`.

/** A guest's socket in their link's session. The token is their grant. */
export const GUEST_TOGETHER_PATH = "/grant/together";

/** A member's socket in one session. The token is their device's. */
export const memberTogetherPath = (teamId: string) => `/teams/${teamId}/together`;

/** A member's socket that only lists the team's sessions. Opening it joins none. */
export const teamSessionsPath = (teamId: string) => `/teams/${teamId}/together/sessions`;

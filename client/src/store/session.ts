import type { Account } from "@reelpass/shared/api";
import { RequestError, type RequestOptions, send } from "@reelpass/shared/http-client";
import { type BodyAt, type RouteCall, type RouteRequest, requestRoute } from "@reelpass/shared/routes/calls";
import { db, ROW_TABLES, rowsSince, type Session } from "./database.ts";
import { writeKeptNote } from "./kept-note.ts";
import { removeCopies } from "./kept-pieces.ts";
import { listUnsent } from "./unsent-videos.ts";

export { publicUrlOf, serverSupports } from "./server-facts.ts";

export function readSession(): Promise<Session | undefined> {
  return db.session.get("session");
}

export async function requireSession(): Promise<Session> {
  const session = await readSession();
  if (!session) {
    throw new Error("Sign in first.");
  }
  return session;
}

export async function updateSession(changes: Partial<Session>): Promise<void> {
  await db.session.update("session", changes);
}

/** Estimates the current time on the server's clock. */
export async function serverNow(): Promise<number> {
  return Date.now() + (await requireSession()).clockOffset;
}

/** Clears a token that the server has rejected, and the copies kept offline, unless the device has a newer token by now. */
export async function dropToken(refused: string | null, { isDisabled = false } = {}): Promise<void> {
  if (refused) {
    await db.transaction("rw", db.session, db.keptVideos, db.keptPieces, async () => {
      if ((await readSession())?.deviceToken === refused) {
        await updateSession({ deviceToken: null, disabledToken: isDisabled ? refused : undefined });
        await removeCopies();
      }
    });
  }
}

/** Restores the token if the account has been enabled again, and forgets it if it was revoked meanwhile. */
export async function retryDisabledToken(): Promise<void> {
  const session = await readSession();
  const token = session?.disabledToken;
  if (!token) {
    return;
  }
  const refusal = await requestRoute(session.serverUrl, "GET", "/account", {
    token,
    signal: AbortSignal.timeout(30_000),
  }).then(
    () => undefined,
    (error: RequestError) => error,
  );
  if (!refusal || refusal.code === "notSignedIn") {
    await db.session
      .filter(({ disabledToken }) => disabledToken === token)
      .modify({ deviceToken: refusal ? null : token, disabledToken: undefined });
  }
}

async function sendSignedIn(method: string, path: string, options?: RequestOptions): Promise<Response> {
  const { serverUrl, deviceToken } = await requireSession();
  return send(serverUrl, method, path, { token: deviceToken, ...options }).catch(async (error) => {
    if (error instanceof RequestError && ["notSignedIn", "accountDisabled"].includes(error.code)) {
      await dropToken(deviceToken, { isDisabled: error.code === "accountDisabled" });
    }
    throw error;
  });
}

export const sendToServer: RouteRequest<Response> = sendSignedIn;

export const askServer: RouteCall = async (method: string, path: string, body?: unknown) =>
  (await sendSignedIn(method, path, { body, signal: AbortSignal.timeout(30_000) })).json();

/** Takes a team off this device, saying which waiting changes go with it. Unsent videos stay, to be saved. */
export function forgetTeam(teamId: string, { isExpected = false, wasDeleted = false } = {}): Promise<void> {
  return db.transaction("rw", db.tables, async () => {
    const team = await db.teams.get(teamId);
    const comments = await db.commentOutbox.where({ teamId }).toArray();
    const waiting = [...(await db.outbox.where({ teamId }).toArray()), ...comments];
    const changes = waiting.map(({ description }) => description);
    if (team) {
      const message = wasDeleted
        ? `The team ${team.name} was deleted.`
        : `You are no longer in ${team.name}.`;
      const unsent = await listUnsent((id) => id === teamId);
      const files = comments.flatMap((comment) => comment.files ?? []);
      await db.notices.add({
        teamLeft: teamId,
        message,
        changes,
        unsent,
        ...(files.length > 0 && { files }),
      });
    }
    // The team's socket may have closed, and left its notice, before the answer to "Leave" came.
    await db.notices
      .filter(
        (notice) =>
          isExpected && notice.teamLeft === teamId && notice.changes.length === 0 && !notice.unsent?.length,
      )
      .delete();
    await db.teams.delete(teamId);
    await removeCopies(teamId);
    for (const table of db.tables.filter(({ schema }) => schema.idxByName.teamId)) {
      await table.where({ teamId }).delete();
    }
    for (const name of ROW_TABLES) {
      await rowsSince(db.table(name), teamId).delete();
    }
  });
}

/** Adds and updates teams. Only a team's own socket decides that this device has lost one. */
async function storeAccount(account: Account): Promise<void> {
  const { teams, serverTime, user, publicKey, publicUrl, maxVideoBytes, features, extensionVersion } =
    account;
  const { visitPass, email, hasPassword, canCreateTeams, isOperator } = account;
  await updateSession({
    ...{ user, publicKey, publicUrl, maxVideoBytes, features, extensionVersion },
    ...{ visitPass, email, hasPassword, canCreateTeams, isOperator },
    clockOffset: serverTime - Date.now(),
  });
  for (const team of teams) {
    const fresh = {
      connection: "connecting",
      stuckBecause: null,
      factsCursor: "",
      revision: 0,
      newsSince: serverTime,
    } as const;
    await db.teams.put({ ...fresh, ...team, ...(await db.teams.get(team.id)), name: team.name });
  }
}

export async function refreshAccount(): Promise<void> {
  const account = await askServer("GET", "/account");
  await db.transaction("rw", db.session, db.teams, async () => {
    if ((await readSession())?.user.id === account.user.id) {
      await storeAccount(account);
    }
  });
}

/** Shows a team that the account has just made or joined. */
export async function switchToNewTeam(teamId: string): Promise<void> {
  await refreshAccount();
  await updateSession({ currentTeamId: teamId });
}

function deviceName(): string {
  const named = (...names: string[]) => names.find((name) => navigator.userAgent.includes(name));
  const browser = named("Firefox", "Edg", "Chrome", "Safari")?.replace("Edg", "Edge") ?? "Browser";
  const system = named("Windows", "Android", "iPhone", "iPad", "Mac", "CrOS", "Linux") ?? "a computer";
  return `${browser} on ${system}${globalThis.location?.protocol.startsWith("http") ? ", web library" : ""}`;
}

function heldByAnother({ user }: Session): Error {
  return new Error(`This device holds ${user.name}'s links. Sign out first to use another account.`);
}

type SignInPath = "/devices" | "/accounts" | "/password-resets/use" | "/sso/finish";

/** Signs in, by the route for a password, a new account, a password reset or single sign-on. */
export async function openSession<Path extends SignInPath>(
  serverUrl: string,
  path: Path,
  fields: BodyAt<"POST", Path>,
): Promise<void> {
  const held = await readSession();
  if (held && path === "/accounts") {
    throw heldByAnother(held);
  }
  const body = {
    ...(fields as BodyAt<"POST", SignInPath>),
    deviceName: deviceName(),
    onlyUserId: held?.user.id,
  };
  const { deviceToken, joinedTeamId, inviteProblem, ...account } = await requestRoute(
    serverUrl,
    "POST",
    path as SignInPath,
    { body },
  ).catch((error: RequestError) => {
    throw held && error.code === "otherAccount" ? heldByAnother(held) : error;
  });
  await db.transaction("rw", db.session, db.teams, db.notices, async () => {
    // An older server ignores `onlyUserId`, and another tab may have signed in meanwhile.
    const before = await readSession();
    if (before && before.user.id !== account.user.id) {
      throw heldByAnother(before);
    }
    if (inviteProblem) {
      await db.notices.add({
        message: `You are signed in, but have not joined the team. ${inviteProblem}`,
        changes: [],
      });
    }
    const { user, publicKey, maxVideoBytes } = account;
    const currentTeamId = joinedTeamId ?? before?.currentTeamId ?? null;
    await db.session.put({
      key: "session",
      serverUrl,
      deviceToken,
      user,
      publicKey,
      maxVideoBytes,
      clockOffset: 0,
      currentTeamId,
      notifiedUpTo: before?.notifiedUpTo,
      hasKeptChoices: before?.hasKeptChoices,
    });
    await storeAccount(account);
  });
}

/** Clears the device even if the server cannot be told. The engine then drops any video bytes. */
export async function signOut(): Promise<void> {
  await sendToServer("DELETE", "/devices/current", { signal: AbortSignal.timeout(3000) }).catch((error) =>
    console.warn("The server was not told of the sign-out", error),
  );
  await clearDevice();
}

export async function clearDevice(): Promise<void> {
  await db.transaction("rw", db.tables, () => Promise.all(db.tables.map((table) => table.clear())));
  writeKeptNote(undefined);
}

import type { Session, Team } from "@reelpass/client/store/database.ts";
import { askServer, forgetTeam, serverSupports } from "@reelpass/client/store/session.ts";
import { REFUSALS } from "@reelpass/shared/wire";
import { DialogButton } from "../kit/dialog.tsx";

/** Offers to leave, since the team's Members page cannot load and this notice would otherwise stay for good. */
export function DisabledTeam({ team: { id, name }, session }: { team: Team; session: Session }) {
  async function leave(): Promise<void> {
    await askServer("DELETE", `/account/teams/${id}`);
    await forgetTeam(id, { isExpected: true });
  }

  return (
    <div className="notice bad row">
      <p className="grow" role="alert">
        <bdi>{name}</bdi>: {REFUSALS.teamDisabled.reason} Its links are closed. What you change is kept on
        this device, and sent once it is enabled.
      </p>
      {serverSupports(session, "credentials") && (
        <DialogButton label="Leave…" title={`Leave ${name}?`} action="Leave" isDangerous onSubmit={leave}>
          <p>
            Your waiting changes are not sent, but you can still save any unsent videos. Coming back takes a
            new invite.
          </p>
        </DialogButton>
      )}
    </div>
  );
}

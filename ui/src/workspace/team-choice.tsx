import { Select } from "../kit/field.tsx";
import type { Device } from "./device-of.ts";

export interface TeamChoiceProps {
  device: Device;
  unreadTeamIds: Set<unknown> | undefined;
  onSwitchTeam(teamId: string): void;
}

/** The current team's name, as a choice if there are others. */
export function TeamChoice({ device: { teams, team }, unreadTeamIds, onSwitchTeam }: TeamChoiceProps) {
  if (teams.length < 2) {
    return (
      <strong className="clip" dir="auto">
        {team?.name ?? "Reelpass"}
      </strong>
    );
  }
  const options = teams.map(({ id, name }) => [id, unreadTeamIds?.has(id) ? `${name} (new)` : name] as const);
  return (
    <Select data-control="team" aria-label="Team" options={options} value={team?.id} onPick={onSwitchTeam} />
  );
}

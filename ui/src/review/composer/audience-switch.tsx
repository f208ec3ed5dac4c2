import { Button } from "../../kit/button.tsx";
import { Icon } from "../../kit/icon.tsx";
import { Menu, MenuChoices } from "../../kit/menu.tsx";

const TEAM_ONLY = "Team only";

interface AudienceSwitchProps {
  isInternal: boolean;
  /** Names the wider audience in two or three words, such as "All guests". */
  wider: string;
  /** Absent for a member who has no choice. */
  onChange?(isInternal: boolean): void;
}

/** Says who will read a member's words, and lets them choose. */
export function AudienceSwitch({ isInternal, wider, onChange }: AudienceSwitchProps) {
  if (!onChange) {
    return (
      <span className={`row audience-switch ${isInternal ? "is-internal" : ""}`}>
        <Icon name={isInternal ? "lock" : "eye"} />
        {isInternal ? TEAM_ONLY : wider}
      </span>
    );
  }
  const trigger = (
    <Button
      className={`quiet audience-switch ${isInternal ? "is-internal" : ""}`}
      icon={isInternal ? "lock" : "eye"}
    >
      <span className="for-readers">Who reads this: </span>
      <span className="clip">{isInternal ? TEAM_ONLY : wider}</span>
      <Icon name="down" />
    </Button>
  );
  return (
    <Menu trigger={trigger} side="top">
      <MenuChoices
        label="Who reads this"
        options={[
          ["team", TEAM_ONLY],
          ["wider", wider],
        ]}
        value={isInternal ? "team" : "wider"}
        onPick={(choice) => onChange(choice === "team")}
      />
    </Menu>
  );
}

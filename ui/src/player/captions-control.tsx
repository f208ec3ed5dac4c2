import { IconButton } from "../kit/button.tsx";
import { Select } from "../kit/field.tsx";
import { Icon } from "../kit/icon.tsx";
import type { Captions } from "./use-captions.ts";
import { useShortcuts } from "./use-shortcuts.ts";

/** The captions control: a toggle for one language, or a menu of the same size for several. */
export function CaptionsControl({
  captions: { languages, language, isOn, choose, turn },
}: {
  captions: Captions;
}) {
  useShortcuts({ s: () => turn(!isOn) });

  function pick(value: string): void {
    turn(value !== "");
    if (value) {
      choose(value);
    }
  }

  if (languages.length === 1) {
    return (
      <IconButton
        icon="captions"
        label="Captions"
        title="Captions (S)"
        aria-pressed={isOn}
        onClick={() => turn(!isOn)}
      />
    );
  }
  return (
    <span className={`player-menu ${isOn ? "is-on" : ""}`}>
      <Icon name="captions" />
      <Select
        aria-label="Captions"
        title="Captions (S)"
        options={[["", "Off"], ...languages]}
        value={isOn ? language : ""}
        onPick={pick}
      />
    </span>
  );
}

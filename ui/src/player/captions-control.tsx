import { Icon, IconButton } from "../icon.tsx";
import { LanguageOptions } from "./language-options.tsx";
import type { Captions } from "./use-captions.ts";
import { useShortcuts } from "./use-shortcuts.ts";

/** The captions control: a toggle for one language, or a menu of the same size for several. */
export function CaptionsControl({
  captions: { languages, language, isOn, choose, turn },
}: {
  captions: Captions;
}) {
  useShortcuts({ s: () => turn(!isOn) });

  function pick({ target: { value } }: React.ChangeEvent<HTMLSelectElement>): void {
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
      <select aria-label="Captions" title="Captions (S)" value={isOn ? language : ""} onChange={pick}>
        <option value="">Off</option>
        <LanguageOptions languages={languages} />
      </select>
    </span>
  );
}

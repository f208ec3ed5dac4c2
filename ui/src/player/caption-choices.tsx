import { MenuToggle } from "../kit/menu.tsx";
import { ChoicePage, FirstPage } from "../kit/menu-pages.tsx";
import { words } from "../messages/words.ts";
import type { Captions } from "./use-captions.ts";

/** The player menu's items for captions: a toggle for one language, or a choice among several. */
export function CaptionChoices({ captions }: { captions: Captions }) {
  const { languages, language, isOn, choose, turn } = captions;

  function pick(value: string): void {
    turn(value !== "");
    if (value) {
      choose(value);
    }
  }

  return languages.length === 1 ? (
    <FirstPage>
      <MenuToggle icon="captions" isOn={isOn} onToggle={turn}>
        {words.player.captions}
      </MenuToggle>
    </FirstPage>
  ) : (
    <ChoicePage
      icon="captions"
      label={words.player.captions}
      options={[["", words.player.captionsOff], ...languages]}
      value={isOn ? language : ""}
      onPick={pick}
    />
  );
}

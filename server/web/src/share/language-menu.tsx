import { LOCALES, type Locale } from "@reelpass/shared/locale";
import { Button } from "@reelpass/ui/kit/button.tsx";
import { Dialog } from "@reelpass/ui/kit/dialog.tsx";
import { Icon } from "@reelpass/ui/kit/icon.tsx";
import { Menu, MenuChoices } from "@reelpass/ui/kit/menu.tsx";
import { useState, useSyncExternalStore } from "react";
import { chooseLanguage, language, onLanguageChange, pageWords } from "./messages/page-words.ts";

const OPTIONS = (Object.keys(LOCALES) as Locale[]).map(
  (name) =>
    [
      name,
      <span key={name} lang={name}>
        {LOCALES[name]}
      </span>,
    ] as const,
);

/** Renders the component again when the language changes. */
export function useLanguage(): Locale {
  return useSyncExternalStore(onLanguageChange, () => language);
}

/** Returns the languages as a menu's items, and a dialog to render outside that menu if one fails to load. */
export function useLanguageChoices() {
  const [hasFailed, setHasFailed] = useState(false);
  const pick = (name: Locale) => chooseLanguage(name).catch(() => setHasFailed(true));
  return {
    choices: <MenuChoices label={pageWords.language} options={OPTIONS} value={language} onPick={pick} />,
    failure: hasFailed && (
      <Dialog title={pageWords.language} onClose={() => setHasFailed(false)}>
        <p>{pageWords.languageFailed}</p>
      </Dialog>
    ),
  };
}

export function LanguageMenu() {
  const { choices, failure } = useLanguageChoices();
  const trigger = (
    <Button className="quiet" icon="globe">
      <span className="for-readers">{pageWords.language}: </span>
      {LOCALES[language]}
      <Icon name="down" />
    </Button>
  );
  return (
    <>
      <Menu trigger={trigger} align="center">
        {choices}
      </Menu>
      {failure}
    </>
  );
}

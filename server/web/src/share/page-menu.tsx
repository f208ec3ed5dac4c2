import { Dialog } from "@reelpass/ui/kit/dialog.tsx";
import { MenuItem, MenuSeparator, MoreMenu } from "@reelpass/ui/kit/menu.tsx";
import { type ReactNode, useState } from "react";
import { TogetherItem } from "./guest-together.tsx";
import { useLanguageChoices } from "./language-menu.tsx";
import { pageWords } from "./messages/page-words.ts";

/** The bar's one menu: the screen's own items, then those that every screen with a bar has. */
export function PageMenu({ children }: { children?: ReactNode }) {
  const [isExplaining, setIsExplaining] = useState(false);
  const { choices, failure } = useLanguageChoices();
  const { menu, privacy, privacyText } = pageWords.bar;
  return (
    <>
      <MoreMenu label={menu}>
        <TogetherItem />
        {children}
        <MenuItem icon="eye" onSelect={() => setIsExplaining(true)}>
          {privacy}
        </MenuItem>
        <MenuSeparator />
        {choices}
      </MoreMenu>
      {failure}
      {isExplaining && (
        <Dialog title={privacy} onClose={() => setIsExplaining(false)}>
          <p>{privacyText}</p>
        </Dialog>
      )}
    </>
  );
}

import { MessageCard } from "../message-card.tsx";
import { LanguageMenu } from "./language-menu.tsx";

/** A recipient's screen without a video. Each has the language switch. */
export function GuestCard(card: Omit<React.ComponentProps<typeof MessageCard>, "footer">) {
  return <MessageCard {...card} footer={<LanguageMenu />} />;
}

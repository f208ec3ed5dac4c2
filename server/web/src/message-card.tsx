import { Icon, type IconName } from "@reelpass/ui/kit/icon.tsx";
import type { ReactNode } from "react";
import { BrandMark } from "./brand-mark.tsx";
import "./message-card.css";

export function MessageCard({
  icon,
  title,
  children,
}: {
  icon: IconName;
  title: string;
  children?: ReactNode;
}) {
  return (
    <main className="message-page">
      <div className="card stack message-card" aria-live="polite">
        <span className="message-icon">
          <Icon name={icon} />
        </span>
        <h1>{title}</h1>
        {children}
      </div>
      <BrandMark fallback={<p className="muted small">Reelpass</p>} />
    </main>
  );
}

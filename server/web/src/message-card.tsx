import { Icon, type IconName } from "@reelpass/ui/kit/icon.tsx";
import type { ReactNode } from "react";
import { BrandMark } from "./brand-mark.tsx";
import "./message-card.css";

interface MessageCardProps {
  /** Shown where the sender has no brand. */
  icon: IconName;
  title: string;
  footer?: ReactNode;
  children?: ReactNode;
}

export function MessageCard({ icon, title, footer, children }: MessageCardProps) {
  const plainMark = (
    <span className="message-icon">
      <Icon name={icon} />
    </span>
  );
  return (
    <main className="message-page">
      <div className="card stack message-card" aria-live="polite">
        <BrandMark fallback={plainMark} />
        <h1>{title}</h1>
        {children}
      </div>
      {footer ?? <p className="muted small">Reelpass</p>}
    </main>
  );
}

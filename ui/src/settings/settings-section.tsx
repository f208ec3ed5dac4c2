import type { ReactNode } from "react";
import "./settings.css";

interface SettingsSectionProps {
  title: string;
  /** One line that says what the section is for. */
  hint: ReactNode;
  /** A control beside the title. */
  action?: ReactNode;
  /** Sets the section apart, for what cannot be undone. */
  isDangerous?: boolean;
  children?: ReactNode;
}

export function SettingsSection({ title, hint, action, isDangerous, children }: SettingsSectionProps) {
  return (
    <section className={isDangerous ? "settings-section dangerous" : "settings-section"}>
      <div className="settings-heading row wrap">
        <div className="grow">
          <h2>{title}</h2>
          <p className="muted">{hint}</p>
        </div>
        {action}
      </div>
      <div className="card stack">{children}</div>
    </section>
  );
}

export function SettingsRows({ label, children }: { label: string; children: ReactNode }) {
  return (
    <ul className="settings-rows plain-list" aria-label={label}>
      {children}
    </ul>
  );
}

interface SettingsRowProps {
  title: string;
  /** An avatar or an icon. */
  picture?: ReactNode;
  tags?: ReactNode;
  detail?: ReactNode;
  /** What the row's last action reported. */
  outcome?: ReactNode;
  /** The row's controls. */
  children?: ReactNode;
}

export function SettingsRow({ title, picture, tags, detail, outcome, children }: SettingsRowProps) {
  return (
    <li className="settings-row">
      {picture && <span className="settings-picture">{picture}</span>}
      <div className="grow">
        <p className="settings-row-title">
          <bdi>{title}</bdi> {tags}
        </p>
        {detail && <p className="muted small">{detail}</p>}
        {outcome}
      </div>
      <div className="settings-controls row">{children}</div>
    </li>
  );
}

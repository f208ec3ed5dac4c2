import { BrandSettings } from "./brand-settings.tsx";
import { Webhooks } from "./webhooks.tsx";

/** For a team's admins. */
export function SettingsPage() {
  return (
    <main className="page narrow stack">
      <h1 className="for-readers">Settings</h1>
      <BrandSettings />
      <Webhooks />
    </main>
  );
}

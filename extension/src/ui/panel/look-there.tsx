import { Button } from "@reelpass/ui/kit/button.tsx";
import { browser } from "wxt/browser";
import { sitePattern } from "../../sources/site-pattern.ts";

export function describeBlocked(origins: string[]): string {
  const hosts = origins.map((origin) => new URL(origin).host).join(", ");
  return `Part of this page comes from ${hosts}. Reelpass needs your permission to look there.`;
}

/** Asks for access to the sites whose frames could not be searched. */
export function LookThere({ origins, className }: { origins: string[]; className?: string }) {
  return (
    <Button
      className={className}
      onClick={() => browser.permissions.request({ origins: origins.map(sitePattern) })}
    >
      Look there
    </Button>
  );
}

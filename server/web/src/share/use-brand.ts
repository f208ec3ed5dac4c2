import { readableAccent } from "@reelpass/shared/accent";
import type { Brand } from "@reelpass/shared/brand";
import { useEffect, useLayoutEffect, useState } from "react";
import { ask } from "../server-url.ts";

function readFromPage(): Brand | null | undefined {
  const { brand } = document.documentElement.dataset;
  return brand === undefined ? undefined : JSON.parse(brand);
}

function accentStyles(colour: string): string {
  const variables = (theme: "light" | "dark") => {
    const { accent, soft, onAccent } = readableAccent(colour, theme);
    return `{ --accent: ${accent}; --accent-soft: ${soft}; --on-accent: ${onAccent}; }`;
  };
  // The player is dark on both themes.
  return `html:root ${variables("light")} html :is(.player, .dark) ${variables("dark")} @media (prefers-color-scheme: dark) { html:root ${variables("dark")} }`;
}

/** The sender's brand, with its colour laid on the page. It comes in the page, unless the link was not open yet. */
export function useBrand(openToken: string | undefined): Brand | null {
  const [brand, setBrand] = useState(readFromPage);
  const isKnown = brand !== undefined;
  useEffect(() => {
    if (openToken && !isKnown) {
      // Without it, the page keeps its plain look.
      ask("GET", `/share/${openToken}/brand`).then(setBrand, () => undefined);
    }
  }, [openToken, isKnown]);

  const accent = brand?.accent;
  useLayoutEffect(() => {
    const style = Object.assign(document.createElement("style"), {
      textContent: accent && accentStyles(accent),
    });
    document.head.append(style);
    return () => style.remove();
  }, [accent]);
  return brand ?? null;
}

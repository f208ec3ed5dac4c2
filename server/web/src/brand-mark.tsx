import type { Brand } from "@reelpass/shared/brand";
import { BrandLogo } from "@reelpass/ui/brand-logo.tsx";
import { createContext, type ReactNode, useContext } from "react";
import { onThisHost } from "./server-url.ts";
import "./brand-mark.css";

export const BrandContext = createContext<Brand | null>(null);

/** Shows the sender's logo and name, or `fallback` if they have no brand. */
export function BrandMark({ fallback }: { fallback?: ReactNode }) {
  const brand = useContext(BrandContext);
  if (!brand) {
    return fallback;
  }
  return (
    <p className="row brand-mark">
      {brand.logoUrl && <BrandLogo src={onThisHost(brand.logoUrl)} />}
      <bdi className="clip">{brand.name}</bdi>
    </p>
  );
}

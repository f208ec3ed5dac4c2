import { escapeHtml } from "../../platform/http/escape-html.ts";
import type { GrantNeeds } from "../access/grant-route.ts";
import { findOpenLink, statusOf } from "../access/open-links.ts";
import { findBrand } from "../brand/brands.ts";
import { findPreview, type PreviewNeeds, previewTags } from "./preview.ts";

export type SharePageNeeds = PreviewNeeds & GrantNeeds;

/** Embeds the link's public details in the share page, which saves it those requests. The rest needs a grant. */
export async function fillSharePage(needs: SharePageNeeds, html: string, token: string): Promise<string> {
  const link = await findOpenLink(needs, token);
  const [brand, preview] = await Promise.all([
    link && findBrand(needs, link.teamId),
    findPreview(needs, token, link),
  ]);
  const data = Object.entries({
    status: statusOf(link, needs.now()),
    brand: link && JSON.stringify(brand),
  }).flatMap(([name, value]) => (value ? `data-${name}="${escapeHtml(value)}"` : []));
  // As functions, or a `$` in someone's text would be read as a pattern.
  return html
    .replace("<title>", (tag) => (preview ? previewTags(needs, preview) : "") + tag)
    .replace('data-status=""', () => data.join(" "));
}

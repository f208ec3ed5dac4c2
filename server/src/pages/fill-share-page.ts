import { findOpenLink, statusOf } from "../access/open-links.ts";
import { findBrand } from "../brand/brands.ts";
import { escapeHtml } from "../http/escape-html.ts";
import type { PreviewNeeds } from "./preview.ts";
import { findPreview, previewTags } from "./preview.ts";

/** Puts in the page what anyone may ask about its link, which saves it those requests. It gets the rest with a grant. */
export async function fillSharePage(needs: PreviewNeeds, html: string, token: string): Promise<string> {
  const link = await findOpenLink(needs, token);
  const [brand, preview] = await Promise.all([
    link && findBrand(needs, link.teamId),
    findPreview(needs, token, link),
  ]);
  const data = `data-status="${statusOf(link, needs.now())}"${link ? ` data-brand="${escapeHtml(JSON.stringify(brand))}"` : ""}`;
  // As functions, or a `$` in someone's text would be read as a pattern.
  return html
    .replace("<title>", (tag) => (preview ? previewTags(needs, preview) : "") + tag)
    .replace('data-status=""', () => data);
}

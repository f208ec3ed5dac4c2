import { readableAccent } from "@reelpass/shared/accent";
import type { Locale } from "@reelpass/shared/locale";
import { escapeHtml } from "../http/escape-html.ts";
import { serverWords } from "../messages/server-words.ts";

// A message's content as data, and its two renderings. All of it is text: none of it is treated as markup.

export interface MailContent {
  /** English if absent. */
  locale?: Locale;
  subject: string;
  paragraphs: (string | { heading: string; quote?: string; url?: string })[];
  code?: string;
  action?: { label: string; url: string };
  /** The page where a reader can stop such mail, and the address to which a mail program posts for that. */
  unsubscribe?: { pageUrl: string; postUrl: string };
}

export interface MailBrand {
  name: string;
  accent: string | null;
  logo?: { content: Uint8Array; type: string };
}

export const LOGO_ID = "logo@reelpass";
const DEFAULT_ACCENT = "#4b3fd6";

/** Flattens text for a header. Also removes direction marks, which could reverse the words around them. */
export function oneLine(text: string): string {
  return text.replace(/[\s\p{Cc}\p{Bidi_Control}]+/gu, " ").trim();
}

export function renderText(
  { locale, paragraphs, code, action, unsubscribe }: MailContent,
  { name }: MailBrand,
): string {
  const blocks = paragraphs.map((paragraph) =>
    typeof paragraph === "string"
      ? oneLine(paragraph)
      : [oneLine(paragraph.heading), paragraph.quote?.replace(/^/gm, "> "), paragraph.url]
          .filter(Boolean)
          .join("\n"),
  );
  const footer = [
    oneLine(name),
    unsubscribe && `${serverWords(locale).mail.unsubscribe}: ${unsubscribe.pageUrl}`,
  ]
    .filter(Boolean)
    .join("\n");
  return `${[...blocks, code, action && `${action.label}: ${action.url}`, `-- \n${footer}`].filter(Boolean).join("\n\n")}\n`;
}

export function renderHtml(
  { locale = "en", subject, paragraphs, code, action, unsubscribe }: MailContent,
  brand: MailBrand,
): string {
  const { accent, onAccent } = readableAccent(brand.accent ?? DEFAULT_ACCENT, "light");
  const link = (label: string, url: string, style = `color:${accent}`) =>
    `<a href="${escapeHtml(url)}" style="${style}">${escapeHtml(label)}</a>`;
  const quoted = (text: string) =>
    `<blockquote dir="auto" style="margin:0;padding-left:12px;border-left:3px solid #dcdce3;white-space:pre-wrap">${escapeHtml(text)}</blockquote>`;
  const body = paragraphs.map((paragraph) => {
    if (typeof paragraph === "string") {
      return `<p>${escapeHtml(oneLine(paragraph))}</p>`;
    }
    const { quote, url } = paragraph;
    const heading = oneLine(paragraph.heading);
    return `<p style="margin-bottom:4px">${url ? link(heading, url) : escapeHtml(heading)}</p>${quote ? quoted(quote) : ""}`;
  });
  const button = `display:inline-block;padding:10px 16px;border-radius:8px;background:${accent};color:${onAccent};text-decoration:none`;
  const parts = [
    `<p style="font-weight:600">${brand.logo ? `<img src="cid:${LOGO_ID}" alt="" height="32" style="vertical-align:middle"> ` : ""}${escapeHtml(brand.name)}</p>`,
    ...body,
    code && `<p style="font-size:28px;font-weight:600;letter-spacing:4px">${escapeHtml(code)}</p>`,
    action && `<p style="margin-top:24px">${link(action.label, action.url, button)}</p>`,
    unsubscribe &&
      `<p style="font-size:13px">${link(serverWords(locale).mail.unsubscribe, unsubscribe.pageUrl, "color:#5d5d6b")}</p>`,
  ];
  return `<!doctype html>
<html lang="${locale}"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>${escapeHtml(subject)}</title></head>
<body style="margin:0;background:#ffffff;color:#1a1a21"><div style="max-width:560px;margin:auto;padding:16px;font:15px/1.5 system-ui,sans-serif;overflow-wrap:anywhere">
${parts.filter(Boolean).join("\n")}
</div></body></html>`;
}

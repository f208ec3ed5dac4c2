import type { Locale } from "@reelpass/shared/locale";
import { serverWords } from "../../platform/messages/server-words.ts";

/** Builds the 404 page, which runs no script and takes its styles from the built home page. */
export function notFoundPage(homeHtml: string, locale: Locale): string {
  const { title, heading, text } = serverWords(locale).notFound;
  const shared = homeHtml.match(/<base [^>]*>|<link rel="(?:stylesheet|icon)"[^>]*>/g) ?? [];
  return `<!doctype html>
<html lang="${locale}">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <title>${title} · Reelpass</title>
    ${shared.join("\n    ")}
  </head>
  <body>
    <main class="message-page">
      <div class="card stack message-card">
        <h1>${heading}</h1>
        <p class="muted">${text}</p>
      </div>
      <p class="muted small">Reelpass</p>
    </main>
  </body>
</html>
`;
}

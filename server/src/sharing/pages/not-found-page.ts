/** Builds the 404 page, which runs no script and takes its styles from the built home page. */
export function notFoundPage(homeHtml: string): string {
  const shared = homeHtml.match(/<base [^>]*>|<link rel="(?:stylesheet|icon)"[^>]*>/g) ?? [];
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <title>No such page · Reelpass</title>
    ${shared.join("\n    ")}
  </head>
  <body>
    <main class="message-page">
      <div class="card stack message-card">
        <h1>There is no page at this address</h1>
        <p class="muted">If you were sent a link, check that you have all of it, or ask the sender for it again.</p>
      </div>
      <p class="muted small">Reelpass</p>
    </main>
  </body>
</html>
`;
}

// Videos that a page only announces, in Open Graph tags or JSON-LD.
interface Declared {
  url: string;
  title?: string;
  posterUrl?: string;
  /** The address is a page with a player, not a file. */
  isPlayerPage: boolean;
}

export function metaContent(property: string): string | undefined {
  return (
    document.querySelector<HTMLMetaElement>(`meta[property="${property}"], meta[name="${property}"]`)
      ?.content || undefined
  );
}

function firstText(value: unknown): string | undefined {
  return [value].flat().find((item) => typeof item === "string");
}

function fromJsonLd(text: string): Declared[] {
  const found: Declared[] = [];
  try {
    JSON.parse(text, (_, node) => {
      const url =
        [node?.["@type"]].flat().includes("VideoObject") && firstText(node.contentUrl ?? node.embedUrl);
      if (url) {
        found.push({
          url,
          title: firstText(node.name),
          posterUrl: firstText(node.thumbnailUrl),
          isPlayerPage: !node.contentUrl,
        });
      }
      return node;
    });
  } catch {
    // One broken block does not hide the others.
  }
  return found;
}

export function declaredVideos(): Declared[] {
  const blocks = [...document.querySelectorAll('script[type="application/ld+json"]')];
  const url = metaContent("og:video:secure_url") ?? metaContent("og:video:url") ?? metaContent("og:video");
  const isPlayerPage = /html|flash/.test(metaContent("og:video:type") ?? "");
  const all = [
    ...blocks.flatMap((block) => fromJsonLd(block.textContent)),
    ...(url ? [{ url, posterUrl: metaContent("og:image"), isPlayerPage }] : []),
  ];
  const absolute = (path?: string) => (path && URL.parse(path, document.baseURI)?.href) || undefined;
  return all
    .map((video) => ({ ...video, url: absolute(video.url) ?? "", posterUrl: absolute(video.posterUrl) }))
    .filter((video) => /^https?:/.test(video.url));
}

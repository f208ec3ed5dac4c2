// Escaping a cue's plain text for WebVTT, and back.

const UNESCAPED: Record<string, string> = { "&amp;": "&", "&lt;": "<", "&gt;": ">", "&#123;": "{" };

export function escapeCueText(text: string): string {
  return text
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;")
    .replace(/\{(?=\\|\/?[biu]\})/gi, "&#123;");
}

export function unescapeCueText(text: string): string {
  return text.replace(/&#?\w+;/g, (entity) => UNESCAPED[entity] ?? entity);
}

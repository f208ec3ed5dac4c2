import { hash } from "node:crypto";

const PRIVATE_HEADERS = {
  "cache-control": "no-store",
  "referrer-policy": "no-referrer",
  "x-content-type-options": "nosniff",
  "x-robots-tag": "noindex, nofollow",
};

export const API_HEADERS = {
  ...PRIVATE_HEADERS,
  "content-security-policy": "default-src 'none'; frame-ancestors 'none'",
  "access-control-allow-origin": "*",
};

export const PREFLIGHT_HEADERS = {
  ...API_HEADERS,
  "access-control-allow-methods": "GET, HEAD, POST, PUT, PATCH, DELETE",
  "access-control-allow-headers": "authorization, *",
  "access-control-max-age": "7200",
  "tus-resumable": "1.0.0",
  "tus-version": "1.0.0",
  "tus-extension": "creation,creation-with-upload,creation-defer-length,termination",
};

const PAGE_POLICY = [
  // The player's custom elements put <style> tags in their shadow roots.
  "style-src 'self' 'unsafe-inline'",
  "font-src 'self'",
  // Posters and unsent attachments come from the device's own database, as blobs.
  "img-src 'self' data: blob:",
  // A stream is played through MediaSource, whose address is a blob.
  "media-src 'self' blob:",
  "frame-src 'self'",
  "base-uri 'self'",
  "form-action 'none'",
  "frame-ancestors 'none'",
];

/** Builds a page's headers. `inlineScript` is the one script that it may run besides the server's own files. */
export function pageHeaders(inlineScript?: string) {
  const allowed = inlineScript ? ` 'sha256-${hash("sha256", inlineScript, "base64")}'` : "";
  const policy = ["default-src 'none'", `script-src 'self'${allowed}`, "connect-src 'self'", ...PAGE_POLICY];
  return { ...PRIVATE_HEADERS, "content-security-policy": policy.join("; ") };
}

/** The web library's policy. */
const APP_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "worker-src 'self'",
  "manifest-src 'self'",
  // The captions and the waveform of a video that is kept offline are fetched from blobs.
  "connect-src 'self' blob:",
  ...PAGE_POLICY,
];

export const APP_HEADERS = { ...PRIVATE_HEADERS, "content-security-policy": APP_POLICY.join("; ") };

const EMBED_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self'",
  "frame-src https://www.youtube-nocookie.com https://www.youtube.com https://player.vimeo.com",
  "base-uri 'self'",
  "form-action 'none'",
  "frame-ancestors 'self' chrome-extension: moz-extension:",
];

export const EMBED_HEADERS = {
  ...PRIVATE_HEADERS,
  "content-security-policy": EMBED_POLICY.join("; "),
  // YouTube refuses to play without one. It gets the server's origin, never a link.
  "referrer-policy": "strict-origin",
};

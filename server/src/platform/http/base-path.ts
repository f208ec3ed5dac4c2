export function basePathOf(publicUrl: string | undefined): string {
  return publicUrl ? new URL(publicUrl).pathname.replace(/\/$/, "") : "";
}

/** The path below the public URL's sub-path, whether or not a proxy has already taken that off. */
export function withoutBasePath(url: string, basePath: string): string {
  return basePath && `${url}/`.startsWith(`${basePath}/`) ? url.slice(basePath.length) || "/" : url;
}

/** The only types that are ever shown inline. None of them can hold a script. */
const PICTURE_TYPES = ["image/png", "image/jpeg", "image/gif", "image/webp"];

export function isPictureType(type: string): boolean {
  return PICTURE_TYPES.includes(type);
}

/** Returns the type to serve a file as: its own if it is a picture, or else one that browsers only download. */
export function safeType(type: string): string {
  return isPictureType(type) ? type : "application/octet-stream";
}

// What a session says about its server. Apart from session.ts, which loads the database.

import type { Feature } from "@reelpass/shared/features";
import type { Session } from "./row-types.ts";

/** Returns the base URL of the links that this device gives to others. */
export function publicUrlOf({ publicUrl, serverUrl }: Session): string {
  return publicUrl ?? serverUrl;
}

export function serverSupports({ features }: Session, feature: Feature): boolean {
  return features?.includes(feature) ?? false;
}

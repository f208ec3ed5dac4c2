// Applies the limits in `guest-limits.ts` to a request.

import { createLocalLocks } from "../../platform/db/locks.ts";
import type { Holder } from "../../platform/http/guest-limits.ts";
import { addressKey, type Limiters, rateLimited } from "../../platform/http/rate-limits.ts";
import type { Call } from "../../platform/http/route.ts";

export interface LimitNeeds {
  limiters: Pick<Limiters, "guests">;
}

type GrantIds = Pick<Holder, "linkId" | "tokenHash">;

const inTurn = createLocalLocks();

function holderOf({ request }: Call, { linkId, tokenHash }: GrantIds): Holder {
  return { linkId, tokenHash, address: addressKey(request.ip) };
}

/** Counts the request against its route's limit, and throws a 429 once that is used up. */
export async function limitRequest({ limiters }: LimitNeeds, call: Call, grant: GrantIds): Promise<void> {
  if (!call.limit) {
    throw new Error("A route that takes a grant must have a limit in the route table");
  }
  const seconds = await limiters.guests.consume(call.limit, holderOf(call, grant));
  if (seconds) {
    throw rateLimited("You are making requests too fast.", seconds);
  }
}

/** Reads a whole list, and counts its length against the guest's limit. Throws a 429 once that is used up. */
export function limitList<Item>(
  { limiters: { guests } }: LimitNeeds,
  call: Call,
  grant: GrantIds,
  read: () => Promise<Item[]>,
  sizeOf: (item: Item) => number = () => 1,
): Promise<Item[]> {
  const holder = holderOf(call, grant);
  // One at a time, or parallel requests would all pass the check before any was counted.
  return inTurn(`${holder.linkId} ${holder.address}`, async () => {
    const seconds = await guests.waitFor("listed", holder);
    if (seconds) {
      throw rateLimited("You are loading long lists too often.", seconds);
    }
    const items = await read();
    await guests.charge(
      "listed",
      holder,
      items.reduce((sum, item) => sum + sizeOf(item), 0),
    );
    return items;
  });
}

import * as Y from "yjs";

export type UpdateEffect = "applies" | "nothingNew" | "missingPredecessors";

/**
 * Judges an update without applying it, since Yjs has no rollback and would hold a premature update
 * in the document unseen. Throws if the update does not decode.
 */
export function inspectUpdate(doc: Y.Doc, update: Uint8Array): UpdateEffect {
  // Copied, because lib0 reads past the end of a view into the buffer that it shares.
  const { structs, ds } = Y.decodeUpdate(new Uint8Array(update));
  const spans = [
    ...structs.map(({ id, length }) => [id.client, id.clock, length]),
    ...[...ds.clients].flatMap(([client, ranges]) => ranges.map(({ clock, len }) => [client, clock, len])),
  ];
  // Yjs applies an empty span, and then cannot read back the document that holds it.
  if (
    spans.some(
      ([client = 0, clock = 0, length = 0]) => length < 1 || !Number.isSafeInteger(client + clock + length),
    )
  ) {
    throw new Error("The update holds an empty or endless span");
  }
  // Yjs never writes overlapping deletions, and each one would walk the same structs again.
  for (const ranges of ds.clients.values()) {
    const sorted = ranges.toSorted((one, other) => one.clock - other.clock);
    if (sorted.some(({ clock, len }, index) => clock + len > (sorted[index + 1]?.clock ?? Infinity))) {
      throw new Error("The update deletes a span twice");
    }
  }
  const clocks = new Map<number, number>();
  const clockOf = (client: number) => clocks.get(client) ?? Y.getState(doc.store, client);
  const added = [];
  for (const struct of structs) {
    const { client, clock } = struct.id;
    if (struct instanceof Y.Skip || clock + struct.length <= clockOf(client)) {
      continue;
    }
    if (clock > clockOf(client)) {
      return "missingPredecessors";
    }
    clocks.set(client, clock + struct.length);
    added.push(struct);
  }

  const isAbsent = (id: unknown) => id instanceof Y.ID && id.clock >= clockOf(id.client);
  if (
    added.some(
      (item) => item instanceof Y.Item && [item.origin, item.rightOrigin, item.parent].some(isAbsent),
    )
  ) {
    return "missingPredecessors";
  }
  for (const [client, ranges] of ds.clients) {
    if (ranges.some(({ clock, len }) => clock + len > clockOf(client))) {
      return "missingPredecessors";
    }
  }
  return added.length > 0 || deletesSomething(doc, ds) ? "applies" : "nothingNew";
}

/** Whether any of the deletions is new. Every client's answer repeats all that it knows of, so most are not. */
function deletesSomething(doc: Y.Doc, deletions: ReturnType<typeof Y.createDeleteSet>): boolean {
  for (const [client, ranges] of deletions.clients) {
    const stored = doc.store.clients.get(client) ?? [];
    for (const { clock, len } of ranges) {
      for (
        let index = Y.findIndexSS(stored, clock);
        (stored[index]?.id.clock ?? Infinity) < clock + len;
        index++
      ) {
        if (!stored[index]?.deleted) {
          return true;
        }
      }
    }
  }
  return false;
}

export interface Selection {
  ids: ReadonlySet<string>;
  /** Where a range starts, and what was selected before it. */
  anchor?: { id: string; before: ReadonlySet<string> };
}

export const NO_SELECTION: Selection = { ids: new Set() };

export function toggle({ ids }: Selection, id: string): Selection {
  const next = new Set(ids);
  if (!next.delete(id)) {
    next.add(id);
  }
  return { ids: next, anchor: { id, before: next } };
}

/** Selects from the anchor to `id`, in place of the last such range. With no anchor in `order`, starts at `from`. */
export function extend(selection: Selection, order: string[], id: string, from = id): Selection {
  const { ids, anchor: last } = selection;
  const anchor = last && order.includes(last.id) ? last : { id: from, before: ids };
  const ends = [order.indexOf(anchor.id), order.indexOf(id)];
  const range = order.slice(Math.min(...ends), Math.max(...ends) + 1);
  return { ids: new Set([...anchor.before, ...range]), anchor };
}

// What each link may show, by the rule in docs/security.md. It shares no code with the product.
//
// An action holds what its member saw and chose, and the time at which they chose it. A device's view is the
// server's model as it last heard of it, with its own actions on top. Of two choices about one thing the later holds.

export function emptyModel() {
  return { videos: {}, links: {}, places: {}, collections: {}, stackCount: 0 };
}

const idsIn = (model, stack, test) =>
  Object.keys(model.videos)
    .filter((id) => model.videos[id].stack === stack && test(model.videos[id]))
    .sort((first, second) => model.videos[first].order - model.videos[second].order);

export const isLive = (video) => !video.isDeleted && !video.trash;
export const versionsOf = (model, stack) => idsIn(model, stack, isLive);
/** An older extension lists what is in the trash too. */
export const membersOf = (model, stack) => idsIn(model, stack, (video) => !video.isDeleted);

const hasEnded = (model, stack) =>
  versionsOf(model, stack).length === 0 && idsIn(model, stack, () => true).length > 0;

/** Sets fields that are chosen together, unless a later choice of them has arrived already. */
function choose(thing, name, at, fields) {
  if (at >= (thing[name] ?? 0)) {
    Object.assign(thing, fields, { [name]: at });
  }
}

const close = (link, at, closedBy) => choose(link, "closedAt", at, { closedBy });

function file(model, stack, at, collection) {
  model.places[stack] ??= {};
  choose(model.places[stack], "at", at, { collection });
}

/** A version of a video that has been deleted becomes an unshared video of its own. */
function separate(model, ids, stack, now) {
  const own = `separated ${now} ${stack}`;
  for (const id of ids) {
    choose(model.videos[id], "movedAt", now, { stack: own });
  }
}

const ACTIONS = {
  add(model, { id, stack, at }, now) {
    const isTooLate = hasEnded(model, stack);
    model.videos[id] = { stack, order: at };
    separate(model, isTooLate ? [id] : [], stack, now);
  },

  share(model, { id, videoId, stack, collection, mode, at }) {
    model.links[id] = { stack, collection, mode, pinned: [videoId], choiceAt: at };
    // Made for a stack whose videos have all gone elsewhere: it keeps the video that it was made for.
    if (stack && mode !== "pinned" && versionsOf(model, stack).length === 0) {
      model.links[id].isHeld = true;
    }
  },

  move(model, { ids, stack, follow = {}, at }, now) {
    const isTooLate = hasEnded(model, stack);
    for (const [id, mode] of Object.entries(follow)) {
      choose(model.links[id], "choiceAt", at, {
        stack,
        mode,
        isHeld: versionsOf(model, stack).length === 0,
        pinned: ids,
      });
    }
    const before = structuredClone(model);
    for (const [index, id] of ids.entries()) {
      choose(model.videos[id], "movedAt", at, { stack, order: at + index / 100 });
    }
    separate(model, isTooLate ? versionsOf(model, stack) : [], stack, now);
    for (const link of Object.values(model.links).filter((each) => each.stack && each.mode !== "pinned")) {
      const shown = versionsOf(before, link.stack);
      if (shown.length > 0 && versionsOf(model, link.stack).length === 0) {
        Object.assign(link, {
          isHeld: true,
          pinned: link.mode === "all" ? shown : shown.slice(-1),
          once: shown,
        });
      }
    }
  },

  collect: (model, { stack, collection, at }) => file(model, stack, at, collection),

  chooseVersions(model, { id, mode, stack, videoIds, at }) {
    const link = model.links[id];
    const isHeld = stack !== undefined && versionsOf(model, stack).length === 0;
    // Where the choice crosses a move, the link may be left with what it has shown, or the video that it was listed under.
    const once = [...mayShow(model, { ...link, closedBy: null }), ...videoIds];
    choose(link, "choiceAt", at, { mode, stack, pinned: videoIds, isHeld, once });
  },

  discard(model, { ids, stack, isWhole, trash, collection, at }, now) {
    for (const id of ids) {
      const video = model.videos[id];
      if (trash) {
        choose(video, "trashAt", at, { trash, trashedFrom: collection });
      } else {
        video.isDeleted = true;
      }
    }
    if (isWhole && ids.some((id) => !isLive(model.videos[id]))) {
      separate(model, versionsOf(model, stack), stack, now);
    }
  },

  restore(model, { ids, linkIds, stack, collection, at }) {
    for (const id of ids) {
      choose(model.videos[id], "trashAt", at, { trash: null });
    }
    for (const id of linkIds) {
      close(model.links[id], at, null);
    }
    if (collection) {
      file(model, stack, at, collection);
    }
  },

  purge(model, { ids, trash }) {
    for (const video of ids.map((id) => model.videos[id]).filter((each) => each.trash === trash)) {
      video.isDeleted = true;
    }
  },

  trashCollection: (model, { id, trash, at }) => choose(model.collections[id], "trashAt", at, { trash }),

  restoreCollection(model, { id, linkIds, at }) {
    choose(model.collections[id], "trashAt", at, { trash: null });
    for (const linkId of linkIds) {
      close(model.links[linkId], at, null);
    }
  },
};

export const isPinned = (link) => link.mode === "pinned" || link.isHeld;

/** A link with nothing left to show closes, and a stack with no versions leaves its collection. */
function closeWhatIsEmpty(model, { at, trash }) {
  for (const link of Object.values(model.links).filter(({ closedBy }) => !closedBy)) {
    const videos = (isPinned(link) ? link.pinned : idsIn(model, link.stack, () => true)).map(
      (id) => model.videos[id],
    );
    const endedBy = link.collection
      ? model.collections[link.collection].trash
      : !videos.some(isLive) && (trash ?? videos.findLast((video) => !video.isDeleted)?.trash ?? "deletion");
    if (endedBy) {
      Object.assign(link, { closedBy: endedBy, closedAt: Math.max(at, link.closedAt ?? 0) });
    }
  }
  for (const [stack, place] of Object.entries(model.places)) {
    if (place.collection && versionsOf(model, stack).length === 0) {
      Object.assign(place, { collection: null, at: Math.max(at, place.at) });
    }
  }
}

/** `now` is when the action reaches this model. */
export function apply(model, action, now = action.at) {
  ACTIONS[action.type](model, action, now);
  closeWhatIsEmpty(model, action);
}

function stacksShownBy(model, link) {
  return link.collection
    ? Object.keys(model.places).filter((stack) => model.places[stack].collection === link.collection)
    : [link.stack];
}

/** Exactly what the link shows, as long as no two members' actions have crossed. */
export function shows(model, link) {
  if (link.closedBy) {
    return [];
  }
  return isPinned(link)
    ? link.pinned.filter((id) => isLive(model.videos[id]))
    : stacksShownBy(model, link).flatMap((stack) =>
        versionsOf(model, stack).slice(link.mode === "all" ? 0 : -1),
      );
}

/** The most that it may show when they have. Which of a stack's versions is the newest is then left open. */
export function mayShow(model, link) {
  const kept = link.closedBy ? [] : (link.once ?? []).filter((id) => isLive(model.videos[id]));
  return [...shows(model, link.mode === "latest" ? { ...link, mode: "all" } : link), ...kept];
}

// What each link may show, by the rule in docs/security.md. It shares no code with the product.
//
// An action holds what its member saw and chose, and the time at which they chose it. A device's view is the
// server's model as it last heard of it, with its own actions on top. Of two choices about one thing the later holds.

export function emptyModel() {
  return { videos: {}, links: {}, places: {}, collections: {} };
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

  share(model, { id, videoId, stack, collection, mode, at, isStale }) {
    model.links[id] = {
      stack,
      collection,
      mode,
      pinned: [videoId],
      choiceAt: at,
      once: videoId && (isStale || !isLive(model.videos[videoId])) ? [videoId] : [],
    };
    // Made for a stack whose videos have all gone elsewhere: it keeps the video that it was made for.
    if (stack && mode !== "pinned" && versionsOf(model, stack).length === 0) {
      model.links[id].isHeld = true;
    }
  },

  move(model, { ids, stack, follow = {}, at, isStale }, now) {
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
    for (const link of Object.values(model.links).filter((each) => each.stack && !isPinned(each))) {
      const shown = versionsOf(before, link.stack);
      if (versionsOf(model, link.stack).length > 0) {
        continue;
      }
      // An older extension can move what is in the trash. A closed link may be left with those versions.
      link.once = [
        ...(link.once ?? []),
        ...membersOf(before, link.stack).filter((id) => before.videos[id].trash && ids.includes(id)),
      ];
      if (isStale) {
        // The same member's later work may refill the stack, so the link may equally stay with it.
        link.once.push(...shown);
      } else if (shown.length > 0) {
        Object.assign(link, { isHeld: true, pinned: link.mode === "all" ? shown : shown.slice(-1) });
      }
    }
  },

  collect: (model, { stack, collection, at }) => file(model, stack, at, collection),

  chooseVersions(model, { id, mode, stack, videoIds, at, isStale }) {
    const link = model.links[id];
    const isHeld = stack !== undefined && versionsOf(model, stack).length === 0;
    // Where the choice crosses a move, the link may be left with what it has shown, or the video that it was listed under.
    const once = isStale ? [...mayShow(model, { ...link, closedBy: null }), ...videoIds] : [];
    choose(link, "choiceAt", at, { mode, stack, pinned: videoIds, isHeld, once });
  },

  discard(model, { ids, endedStack, trash, collection, at }, now) {
    for (const id of ids) {
      const video = model.videos[id];
      if (trash) {
        choose(video, "trashAt", at, { trash, trashedFrom: collection, trashedIn: video.stack, endedStack });
      } else {
        video.isDeleted = true;
      }
    }
    if (endedStack && ids.some((id) => !isLive(model.videos[id]))) {
      separate(model, versionsOf(model, endedStack), endedStack, now);
    }
  },

  restore(model, { ids, reopens, linkIds, stack, collection, at }) {
    // Where two deletions have crossed, it is open which of them a link closed with.
    for (const link of Object.values(model.links).filter(({ closedBy }) => reopens && closedBy)) {
      link.once.push(
        ...ids.filter((id) => link.stack === model.videos[id].trashedIn || link.pinned.includes(id)),
      );
    }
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

/** The links with nothing left to show, each with what it closes with, and the filed stacks that have no versions. */
function findEmpty(model, trash) {
  const links = Object.entries(model.links).flatMap(([id, link]) => {
    const videos = (isPinned(link) ? link.pinned : idsIn(model, link.stack, () => true)).map(
      (each) => model.videos[each],
    );
    const endedBy = link.collection
      ? model.collections[link.collection].trash
      : !videos.some(isLive) && (trash ?? videos.findLast((video) => !video.isDeleted)?.trash ?? "deletion");
    return endedBy && !link.closedBy ? [[id, endedBy]] : [];
  });
  const stacks = Object.keys(model.places).filter(
    (id) => model.places[id].collection && versionsOf(model, id).length === 0,
  );
  return { links, stacks };
}

function closeEmpty(model, { links, stacks }, at) {
  for (const [id, closedBy] of links) {
    close(model.links[id], at, closedBy);
  }
  for (const stack of stacks) {
    file(model, stack, at, null);
  }
}

/** Applies an action to the view in which it was chosen. Gives it with what its member saw it close. */
export function act(view, action) {
  ACTIONS[action.type](view, action, action.at);
  const emptied = findEmpty(view, action.trash);
  closeEmpty(view, emptied, action.at);
  return { ...action, emptied };
}

/** Applies what a member did while others went on working. */
export function merge(model, actions, now) {
  const before = structuredClone(model.videos);
  for (const action of actions) {
    ACTIONS[action.type](model, { ...action, isStale: true }, now);
    if (action.type === "discard" || action.type === "trashCollection") {
      // An older extension writes nothing to a link, so one that has left the stack meanwhile keeps what it shows.
      const links = action.emptied.links.filter(([id]) => !action.isOlder || !isPinned(model.links[id]));
      closeEmpty(model, { ...action.emptied, links }, action.at);
    }
  }
  // A restore lifts only the trashing that its member saw.
  const lifted = actions.filter(({ type }) => type === "restore").map(({ undoes }) => undoes);
  for (const [id, video] of Object.entries(model.videos).filter(([, each]) => isLive(each))) {
    const trashings = [
      before[id],
      ...actions.filter(({ type, ids }) => type === "discard" && ids.includes(id)),
    ];
    const unlifted = trashings.findLast((each) => each?.trash && !lifted.includes(each.trash));
    if (unlifted) {
      const collection = unlifted.collection ?? unlifted.trashedFrom;
      choose(video, "trashAt", now, {
        trash: unlifted.trash,
        trashedFrom: collection,
        trashedIn: video.stack,
        endedStack: unlifted.endedStack,
      });
    }
  }
  for (const { endedStack } of Object.values(model.videos).filter(({ trashAt }) => trashAt === now)) {
    separate(model, endedStack ? versionsOf(model, endedStack) : [], endedStack, now);
  }
  closeEmpty(model, findEmpty(model), now);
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
  const kept = (link.once ?? []).filter((id) => isLive(model.videos[id]));
  return [...shows(model, link.mode === "latest" ? { ...link, mode: "all" } : link), ...kept];
}

/** The versions, oldest first, whose threads a link with `earlierComments` carries to one that it shows. */
export function carries(model, link, videoId, opened) {
  const versions = versionsOf(model, model.videos[videoId].stack);
  const among = isPinned(link) && link.pinned.length > 1 ? link.pinned : versions;
  return among.slice(0, among.indexOf(videoId)).filter((id) => versions.includes(id) && opened.has(id));
}

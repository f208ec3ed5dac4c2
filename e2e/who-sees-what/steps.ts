// Each step looks at its member's view, does one thing for real, and gives that as an action for the model.
// It gives nothing if the view offers nothing to do it to.
import { isLive, isPinned, membersOf, versionsOf } from "./model.ts";

/** What a step is given: the member, their view, and random choices. */
export function sceneFor(member, view, { picks, flag }, at) {
  const numbers = [...picks];
  const pick = (items) => items[numbers.shift() % items.length];
  const listed = (stack) => (member.isOlder ? membersOf : versionsOf)(view, stack);
  const videoIds = Object.keys(view.videos).filter((id) => listed(view.videos[id].stack).includes(id));
  const collectionIds = Object.keys(view.collections).filter((id) => !view.collections[id].trash);
  const stackOf = (id) => view.videos[id]?.stack;
  return { member, view, flag, at, pick, listed, videoIds, collectionIds, stackOf };
}

const linksClosedBy = (view, trash) =>
  Object.keys(view.links).filter((id) => view.links[id].closedBy === trash);

function pickTrashed({ view, pick }) {
  const id = pick(
    Object.keys(view.videos).filter((each) => view.videos[each].trash && !view.videos[each].isDeleted),
  );
  const { stack, trash, trashedFrom } = view.videos[id] ?? {};
  const ids = membersOf(view, stack).filter((each) => view.videos[each].trash === trash);
  return { id, ids, stack, trash, trashedFrom };
}

async function discard({ member, view, pick, flag, listed, videoIds, stackOf, at }, verb) {
  const id = pick(videoIds);
  if (!id || !member[verb]) {
    return undefined;
  }
  const stack = stackOf(id);
  const ids = flag ? listed(stack) : [id];
  await member[verb](ids);
  const isWhole = ids.length === listed(stack).length;
  const trash = verb === "trash" ? `trash ${at}` : undefined;
  return {
    type: "discard",
    ids,
    endedStack: isWhole && stack,
    trash,
    collection: isWhole && view.places[stack]?.collection,
  };
}

export const STEPS = {
  async add({ member, at }) {
    return member.add && { type: "add", id: await member.add(), stack: `stack ${at}` };
  },

  async addVersion({ member, pick, videoIds, stackOf }) {
    const id = pick(videoIds);
    return id && member.add && { type: "add", id: await member.add(id), stack: stackOf(id) };
  },

  async share({ member, pick, listed, videoIds, stackOf }) {
    const picked = pick(videoIds);
    const mode = pick(["latest", "latest", "all", "all", "pinned"]);
    if (picked) {
      const videoId = mode === "pinned" ? picked : listed(stackOf(picked)).at(-1);
      const { linkId, token } = await member.share({ videoId }, mode);
      return { type: "share", id: linkId, token, videoId, stack: stackOf(videoId), mode };
    }
  },

  async shareCollection({ member, pick, flag, collectionIds }) {
    const collection = pick(collectionIds);
    const mode = flag ? "all" : "latest";
    if (collection) {
      const { linkId, token } = await member.share({ collectionId: collection }, mode);
      return { type: "share", id: linkId, token, collection, mode };
    }
  },

  async stack({ member, view, pick, flag, listed, videoIds, stackOf }) {
    const id = pick(videoIds);
    const onto = pick(videoIds.filter((other) => stackOf(other) !== stackOf(id)));
    if (onto) {
      const ids = member.movesOneVersion ? [id] : listed(stackOf(id));
      const own = Object.entries(view.links).filter(
        ([, link]) => link.stack === stackOf(id) && !isPinned(link) && !link.closedBy,
      );
      const follow = Object.fromEntries(
        own.slice(0, flag && !member.isOlder ? 1 : 0).map(([linkId, { mode }]) => [linkId, mode]),
      );
      await member.stack(ids, onto, Object.keys(follow));
      return { type: "move", ids, stack: stackOf(onto), follow };
    }
  },

  async takeOut({ member, pick, listed, videoIds, stackOf, at }) {
    const id = pick(videoIds.filter((each) => listed(stackOf(each)).length > 1));
    if (id) {
      await member.takeOut(id);
      return { type: "move", ids: [id], stack: `stack ${at}` };
    }
  },

  async collect({ member, view, pick, videoIds, collectionIds, stackOf }) {
    const id = pick(videoIds);
    const collection = pick([...collectionIds, ...collectionIds, null]);
    if (id && collection !== (view.places[stackOf(id)]?.collection ?? null)) {
      await member.collect(id, collection);
      return { type: "collect", stack: stackOf(id), collection };
    }
  },

  async chooseVersions({ member, view, pick, stackOf }) {
    const id = pick(
      Object.keys(view.links).filter((each) => !view.links[each].collection && !view.links[each].closedBy),
    );
    const link = view.links[id];
    const mode =
      link &&
      pick(["latest", "all", "pinned"].filter((each) => each !== (isPinned(link) ? "pinned" : link.mode)));
    const videoId = id && (await member.videoOf(id));
    if (videoId && isLive(view.videos[videoId])) {
      await member.chooseVersions(id, mode);
      return { type: "chooseVersions", id, mode, stack: stackOf(videoId), videoIds: [videoId] };
    }
  },

  trash: (scene) => discard(scene, "trash"),
  delete: (scene) => discard(scene, "delete"),

  async restore(scene) {
    const { member, view, flag } = scene;
    const { id, ids, stack, trash, trashedFrom } = pickTrashed(scene);
    if (id && member.restore) {
      await member.restore(id, flag);
      const collection = flag && versionsOf(view, stack).length === 0 && trashedFrom;
      return {
        type: "restore",
        undoes: trash,
        reopens: flag,
        ids,
        stack,
        collection,
        linkIds: flag ? linksClosedBy(view, trash) : [],
      };
    }
  },

  async purge(scene) {
    const { id, ids, trash } = pickTrashed(scene);
    if (id && scene.member.purge) {
      await scene.member.purge(id);
      return { type: "purge", ids, trash };
    }
  },

  async trashOrRestoreCollection({ member, view, pick, flag, at }) {
    const id = pick(Object.keys(view.collections));
    const { trash } = view.collections[id];
    if (member.trashCollection && !trash) {
      await member.trashCollection(id);
      return { type: "trashCollection", id, trash: `trash ${at}` };
    }
    if (member.restore) {
      await member.restore(id, flag, true);
      return { type: "restoreCollection", id, linkIds: flag ? linksClosedBy(view, trash) : [] };
    }
  },
};

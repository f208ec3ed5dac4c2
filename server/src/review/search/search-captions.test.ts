import { expect, it, onTestFinished } from "vitest";
import { testServer } from "../../testing/test-server.ts";
import { watchReads } from "../../testing/watch-reads.ts";
import { PAGE_BUDGET } from "./search-captions.ts";

/** Each line is a cue, and the first starts at one second. */
function caption(person, videoId, lines, language = "en") {
  const cues = lines.map((line, index) => `00:00:0${index + 1}.000 --> 00:00:0${index + 2}.000\n${line}\n`);
  return person.client.captions.set({ videoId, language, content: ["WEBVTT\n", ...cues].join("\n") });
}

const ask = (person, query, teamId = person.teamId) =>
  person.call("GET", `/teams/${teamId}/captions?${new URLSearchParams(query)}`);
const search = async (person, query, teamId?) => (await ask(person, query, teamId)).body;

it("finds words in any case and with any accents, within a cue or across two", async () => {
  const { owner } = await testServer();
  const videoId = await owner.addVideo();
  await caption(owner, videoId, ["Welcome", "to the CAFÉ &amp; bar,", "by the river"]);
  const viewer = await owner.invite("viewer");
  expect(await search(viewer, { q: "cafe" }, owner.teamId)).toEqual({
    matches: [{ videoId, language: "en", start: 2, text: "to the CAFÉ & bar," }],
    nextCursor: null,
  });
  expect((await search(owner, { q: "bar river" })).matches).toMatchObject([{ start: 2 }]);
  expect((await search(owner, { q: "the river" })).matches).toMatchObject([{ start: 3 }]);
  for (const q of ["welcome river", "00:00", "WEBVTT", "amp", "%", "\u0301"]) {
    expect((await search(owner, { q })).matches).toEqual([]);
  }
});

it("leaves out replaced captions, the trash, and other teams", async () => {
  const server = await testServer();
  const { owner } = server;
  const outsider = await owner.outsider();
  const { videoId, token } = await owner.addLink();
  const found = async (person, q) => (await search(person, { q })).matches.length;
  await caption(owner, videoId, ["Hops"]);
  expect([await found(owner, "hops"), await found(outsider, "hops")]).toEqual([1, 0]);
  expect((await ask(outsider, { q: "hops" }, owner.teamId)).status).toBe(404);
  const guest = await server.guest(token);
  expect((await guest("GET", `/teams/${owner.teamId}/captions?q=hops`)).status).toBe(401);

  await caption(owner, videoId, ["Malt"]);
  expect([await found(owner, "hops"), await found(owner, "malt")]).toEqual([0, 1]);
  await owner.client.videos.trash({ videoId });
  expect(await found(owner, "malt")).toBe(0);
  await owner.client.videos.restore({ videoId });
  expect(await found(owner, "malt")).toBe(1);
});

it.each([{ files: 1 }, { bytes: 1 }])(
  "stops at a budget of %o, and its cursor reaches each file once",
  async (budget) => {
    const real = { ...PAGE_BUDGET };
    Object.assign(PAGE_BUDGET, budget);
    onTestFinished(() => void Object.assign(PAGE_BUDGET, real));
    const { owner } = await testServer();
    const [first, second] = [await owner.addVideo(), await owner.addVideo()];
    await caption(owner, first, ["Hops one"]);
    await caption(owner, first, ["Hops two"], "de");
    await caption(owner, second, ["Hops three"]);
    const pages = [await search(owner, { q: "hops" })];
    while (pages.at(-1).nextCursor) {
      pages.push(await search(owner, { q: "hops", cursor: pages.at(-1).nextCursor }));
    }
    expect(pages.map(({ matches }) => matches.map(({ text }) => text)).sort()).toEqual([
      ["Hops one"],
      ["Hops three"],
      ["Hops two"],
    ]);
  },
);

it("refuses an empty query and a malformed cursor", async () => {
  const { owner } = await testServer();
  for (const query of [{}, { q: "" }, { q: "hops", cursor: "next" }]) {
    expect((await ask(owner, query)).status).toBe(400);
  }
});

it("finds each video's caption files by its id, not among all the server's", async () => {
  const server = await testServer({ ffmpeg: "no-such-program" });
  const reads = watchReads(server);
  expect((await server.owner.call("GET", `/teams/${server.owner.teamId}/captions?q=word`)).status).toBe(200);
  const plans = await reads.plansFor("files");
  expect(plans.filter((step) => step.includes("(kind=? AND state=?)"))).toEqual([]);
});

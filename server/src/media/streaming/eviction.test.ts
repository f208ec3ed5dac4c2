import { join } from "node:path";
import { expect, it } from "vitest";
import { reelpass } from "../../../../e2e/support/cli.ts";
import { openDatabase } from "../../platform/db/open-database.ts";
import { temporaryFolder, testServer } from "../../testing/test-server.ts";
import { storeFile } from "../catalog/store-file.ts";
import { createEviction } from "./eviction.ts";

it("keeps the cache's total through replacements, evictions by two servers, a restart, a deletion and a restore", async () => {
  const server = await testServer({ ffmpeg: "no-such-program" });
  const { owner } = server;
  const [kept, removed] = [await owner.addVideo(), await owner.addVideo()];
  const store = (id, name, size, kind = "segment") =>
    storeFile(
      server.running.services,
      { id, teamId: owner.teamId },
      { kind, name, content: Buffer.alloc(size) },
      () => true,
    );
  const total = () => server.running.services.eviction.cachedBytes();

  for (let index = 0; index < 110; index++) {
    await store(kept, `old ${index}`, 10);
  }
  server.advance(1000);
  await store(kept, "new", 7);
  await store(kept, "new", 300);
  await store(removed, "new", 5000);
  await store(kept, "", 99, "poster");
  expect(await total()).toBe(6400);

  const { database, media, eviction } = server.running.services;
  await eviction.trimTo(5400);
  expect(await total()).toBe(5400);
  await Promise.all([eviction, createEviction(database, media)].map(({ trimTo }) => trimTo(5400)));
  expect((await server.sql.selectFrom("segmentBytes").selectAll().execute()).length).toBeLessThan(3);
  await Promise.all([eviction, createEviction(database, media)].map(({ trimTo }) => trimTo(5390)));
  const left = (await server.storedFiles("segment")).reduce((sum, { size }) => sum + size, 0);
  expect(left).toBeOneOf([5390, 5380]);

  await server.restart();
  expect(await total()).toBe(left);
  await owner.client.videos.remove({ videoId: removed });
  await server.running.sweep();
  expect(await total()).toBe(left - 5000);

  const [backup, data] = [join(await temporaryFolder(), "backup"), await temporaryFolder()];
  await reelpass(["backup", backup, ...server.storageFlags]);
  expect((await reelpass(["restore", backup, "--data", data])).code).toBe(0);
  const restored = await openDatabase({ data });
  expect(await createEviction(restored, media).cachedBytes().finally(restored.close)).toBe(0);
});

import { ROUTES } from "@reelpass/shared/routes/table";
import { expect, it } from "vitest";
import { testServer } from "../testing/test-server.ts";
import { apiRoutes } from "./routes.ts";

it("serves every route of the shared table once", async () => {
  const { running } = await testServer();
  const served = apiRoutes(running.services).map(({ method, path }) => `${method} ${path}`);
  expect(served.sort()).toEqual(Object.keys(ROUTES).sort());
});

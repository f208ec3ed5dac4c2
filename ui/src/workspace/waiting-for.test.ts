import { toRequestError, unreachable } from "@reelpass/shared/http-client";
import { expect, it } from "vitest";
import { explainFailure, waitingFor } from "./waiting-for.ts";

it("blames the connection only for a team that is merely offline", () => {
  const teams = [
    { connection: "online" },
    { connection: "offline" },
    { connection: "offline", isDisabled: true },
    { connection: "offline", stuckBecause: "The disk is full." },
  ];
  expect(teams.map(waitingFor)).toEqual([
    undefined,
    "you're back online",
    "the team is enabled again",
    "this device syncs again",
  ]);
});

it("blames the connection only for a request that got no answer, and retries only what may pass", () => {
  const refusal = (status, code, message) =>
    toRequestError(status, JSON.stringify({ error: { code, message } }));
  const errors = [
    unreachable("https://review.example.com"),
    refusal(403, "forbidden", "That needs the admin role."),
    refusal(403, "teamDisabled", "This team is disabled."),
    toRequestError(500, "<html>"),
  ];
  expect(errors.map(explainFailure)).toEqual([
    { message: expect.stringMatching(/^This needs a connection/), isRetryable: true },
    { message: "That needs the admin role.", isRetryable: false },
    { message: "This team is disabled.", isRetryable: true },
    { message: "The server answered 500.", isRetryable: true },
  ]);
});

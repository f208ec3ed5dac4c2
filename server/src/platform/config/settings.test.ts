import { expect, it } from "vitest";
import { readSettings } from "./settings.ts";

it("ignores the addresses that Kubernetes puts in the variables for ports", () => {
  const environment = { REELPASS_PORT: "tcp://10.0.0.7:80", REELPASS_METRICS_PORT: "tcp://[fd00::7]:9090" };
  expect(readSettings({}, environment)).toMatchObject({ port: 4780, metricsPort: undefined });
  expect(readSettings({}, { REELPASS_PORT: "8080" }).port).toBe(8080);
  expect(() => readSettings({}, { REELPASS_PORT: "http" })).toThrow("REELPASS_PORT must be a whole number");
});

it.each([
  ["smtp-url", "smtp://mail.example.com:587?name=a@b", "smtp://mail.example.com:587?name=a@b"],
  ["smtp-url", "smtp://a:b/c@example.com?requireTLS=true", "smtp://a:b%2Fc@example.com?requireTLS=true"],
  ["database", "postgres://a:b/c#@example.com/db", "postgres://a:b%2Fc%23@example.com/db"],
  ["database", "postgres://example.com/db@2", "postgres://example.com/db@2"],
])("reads --%s %s", (flag, given, read) => {
  const { smtpUrl, database } = readSettings({ [flag]: given }, {});
  expect(smtpUrl ?? database).toBe(read);
});

import { expect, it } from "vitest";
import { mayReach } from "./may-reach.ts";

it.each(["1.1.1.1", "172.32.0.1", "100.128.0.1", "2606:4700::1", "::ffff:1.1.1.1"])(
  "allows the public address %s",
  (address) => {
    expect(mayReach(address)).toBe(true);
  },
);

it.each([
  ...[
    "0.0.0.0",
    "127.0.0.1",
    "127.9.9.9",
    "10.0.0.1",
    "172.16.0.1",
    "192.168.1.1",
    "169.254.1.1",
    "100.64.0.1",
  ],
  ...[
    "192.0.0.8",
    "198.18.0.1",
    "192.0.2.1",
    "224.0.0.1",
    "240.0.0.1",
    "255.255.255.255",
    "2130706433",
    "0x7f.1",
  ],
  ...["::", "::1", "fe80::1", "fe80::1%eth0", "fc00::1", "fec0::1", "ff02::1", "2001:db8::1"],
  // These wrap an IPv4 address.
  ...["::ffff:10.0.0.1", "::ffff:7f00:1", "::7f00:1", "64:ff9b::a00:1", "2002:a00:1::", "2001::1"],
  ...["", "example.com"],
])("refuses %s", (address) => {
  expect(mayReach(address)).toBe(false);
});

it("allows what the operator has listed, and no more", () => {
  const allowed = ["10.1.0.0/16", "192.168.0.7", "fd00::/64", "loopback"];
  const reached = (...addresses) => addresses.map((address) => mayReach(address, allowed));
  expect(reached("10.1.2.3", "::ffff:10.1.2.3", "192.168.0.7", "fd00::5", "127.0.0.2", "::1")).not.toContain(
    false,
  );
  expect(reached("10.2.0.1", "192.168.0.8", "fd01::5", "0.0.0.0")).not.toContain(true);
});

import ipaddr from "ipaddr.js";

/** The names that settings take for ranges, as ipaddr.js knows them. */
const NAMED: Record<string, string[]> = {
  loopback: ["loopback"],
  linklocal: ["linkLocal"],
  uniquelocal: ["private", "uniqueLocal"],
};

/** Outside this, IPv6 has only special uses, some of which wrap an IPv4 address. */
const GLOBAL_IPV6 = ipaddr.parseCIDR("2000::/3");

type Address = ipaddr.IPv4 | ipaddr.IPv6;

function isPublic(address: Address): boolean {
  return address.range() === "unicast" && (address.kind() === "ipv4" || address.match(GLOBAL_IPV6));
}

function isWithin(address: Address, rule: string): boolean {
  if (rule in NAMED) {
    return NAMED[rule]?.includes(address.range()) ?? false;
  }
  if (!rule.includes("/")) {
    return ipaddr.process(rule).toNormalizedString() === address.toNormalizedString();
  }
  const range = ipaddr.parseCIDR(rule);
  return range[0].kind() === address.kind() && address.match(range);
}

/** Whether a webhook may connect to this IP address. `allowed` is the operator's list. */
export function mayReach(text: string, allowed: readonly string[] = []): boolean {
  if (!ipaddr.isValid(text)) {
    return false;
  }
  const address = ipaddr.process(text);
  return isPublic(address) || allowed.some((rule) => isWithin(address, rule));
}

import { LIMITS } from "@reelpass/shared/limits";
import { onTestFinished } from "vitest";

export function lowerLimit(name, value) {
  const real = LIMITS[name];
  LIMITS[name] = value;
  onTestFinished(() => Object.assign(LIMITS, { [name]: real }));
}

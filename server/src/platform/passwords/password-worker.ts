import { BCRYPT_COST } from "@reelpass/shared/limits";
import bcrypt from "bcryptjs";

export function hash(prehashed: string): string {
  return bcrypt.hashSync(prehashed, BCRYPT_COST);
}

export function compare([prehashed, expected]: [string, string]): boolean {
  return bcrypt.compareSync(prehashed, expected);
}

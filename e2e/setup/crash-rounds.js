import { spawnSync } from "node:child_process";
import { parseArgs } from "node:util";

const { rounds } = parseArgs({ options: { rounds: { type: "string", default: "20" } } }).values;
const env = { ...process.env, CRASH_ROUNDS: rounds };
process.exit(
  spawnSync("pnpm --filter @reelpass/e2e test crash", { env, shell: true, stdio: "inherit" }).status,
);

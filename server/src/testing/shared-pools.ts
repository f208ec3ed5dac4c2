// Stands in for the `piscina` module in unit tests. Starting a thread costs more than most tests do, so
// the servers of one test process share their real thread pools.
import { createRequire } from "node:module";

const { Piscina: Pool } = createRequire(import.meta.url)("piscina");
const pools = new Map();

export class Piscina {
  constructor(options) {
    const key = JSON.stringify(options);
    pools.set(key, pools.get(key) ?? new Pool(options));
    this.run = (...task) => pools.get(key).run(...task);
  }

  async destroy() {
    // Idle threads end by themselves, and do not keep the process alive.
  }
}

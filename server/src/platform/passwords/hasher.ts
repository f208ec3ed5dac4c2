import { availableParallelism } from "node:os";
import { prehash } from "@reelpass/shared/password";
import { Piscina } from "piscina";
import { distPath } from "../config/dist-path.ts";
import { ApiError } from "../http/api-error.ts";

const QUEUE_LENGTH = 200;

export class HasherBusyError extends ApiError {
  constructor() {
    super(429, "rateLimited", "The server is busy checking passwords. Try again in a few seconds.", 5);
  }
}

/** bcrypt on worker threads: on the event loop, ten checks at once stall every other request. */
export function createHasher() {
  const pool = new Piscina({
    filename: distPath("password-worker.js"),
    minThreads: 0,
    maxThreads: Math.max(1, Math.min(4, availableParallelism() - 1)),
    idleTimeout: 60_000,
  });
  let waiting = 0;

  async function run<Result>(name: string, task: unknown): Promise<Result> {
    if (waiting >= QUEUE_LENGTH) {
      throw new HasherBusyError();
    }
    waiting += 1;
    try {
      return await pool.run(task, { name });
    } finally {
      waiting -= 1;
    }
  }

  return {
    hash: async (password: string) => run<string>("hash", await prehash(password)),
    matches: async (password: string, hash: string) =>
      run<boolean>("compare", [await prehash(password), hash]),
    close: () => pool.destroy(),
  };
}

export type Hasher = ReturnType<typeof createHasher>;

import { cleanup, configure } from "@testing-library/react";
import { afterEach, beforeEach } from "vitest";
import { en } from "./src/messages/en.ts";
import { setWords } from "./src/messages/words.ts";

// As long as `expect.poll` waits. The default of a second can pass on a busy machine before React renders.
configure({ asyncUtilTimeout: 15_000 });

beforeEach(() => setWords("en", en));
afterEach(cleanup);

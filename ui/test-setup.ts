import { cleanup } from "@testing-library/react";
import { afterEach, beforeEach } from "vitest";
import { en } from "./src/messages/en.ts";
import { setWords } from "./src/messages/words.ts";

beforeEach(() => setWords("en", en));
afterEach(cleanup);

import type { Link } from "@reelpass/client/store/database.ts";
import { createContext } from "react";

/** The link of the session that is on. Undefined for the team alone. */
export const SessionLink = createContext<Link | undefined>(undefined);

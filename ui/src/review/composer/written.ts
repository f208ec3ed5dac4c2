import type { TeamMember } from "@reelpass/shared/team-members";
import { textOrFileNames } from "../attachments/accept-files.ts";
import { mentionsIn } from "../mentions/find-mentions.ts";

export interface Written {
  text: string;
  /** Absent where nobody can be mentioned. */
  mentions?: string[];
  files?: File[];
}

/** What a box sends for its text and files. */
export function writtenIn(text: string, files: File[], members: TeamMember[] | undefined): Written {
  return {
    text: textOrFileNames(text, files),
    mentions: mentionsIn(text, members),
    files: files.length > 0 ? files : undefined,
  };
}

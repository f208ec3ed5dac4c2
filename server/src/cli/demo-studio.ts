// The work that the demo shows. Its footage is made by `assets/make-demo-footage.sh`.

import type { Verdict } from "@reelpass/shared/comments";
import type { LinkInput } from "@reelpass/shared/link-input";

export interface DemoNote {
  /** Absent for a comment about the whole video. */
  at?: number;
  text: string;
  reply?: string;
  teamOnlyReply?: string;
  isDone?: boolean;
  /** Two opposite corners, as shares of the picture's width and height. */
  box?: [number, number][];
}

export interface DemoFilm {
  title: string;
  project: string;
  /** When it was last worked on. */
  hoursAgo: number;
  /** The footage of each version, oldest first. The review is of the last. */
  scenes: string[];
  link?: LinkInput;
  collection?: string;
  notes?: DemoNote[];
  verdict?: Verdict;
}

const client = { label: "Marketing", expiresInDays: 21 };

/** Oldest first. */
export const DEMO_FILMS: DemoFilm[] = [
  {
    title: "Logo animation",
    project: "Bank",
    hoursAgo: 310,
    scenes: ["sea", "city"],
    link: client,
    verdict: "approved",
    collection: "Bank finals",
  },
  {
    title: "Annual report",
    project: "Bank",
    hoursAgo: 240,
    scenes: ["sea"],
    link: client,
    verdict: "approved",
    collection: "Bank finals",
  },
  { title: "Music, option B", project: "Brewery", hoursAgo: 200, scenes: ["fields"] },
  {
    title: "Product film",
    project: "Bicycles",
    hoursAgo: 150,
    scenes: ["desert"],
    link: client,
    verdict: "approved",
  },
  {
    title: "Interview with the head brewer, long cut",
    project: "Brewery",
    hoursAgo: 120,
    scenes: ["dusk"],
    link: client,
  },
  {
    title: "Trade fair loop",
    project: "Bicycles",
    hoursAgo: 75,
    scenes: ["sea"],
    link: client,
    notes: [{ at: 9, text: "There is a jump where the loop starts again." }],
  },
  { title: "Drone selects", project: "Bicycles", hoursAgo: 52, scenes: ["alps"] },
  {
    title: "Spring teaser",
    project: "Bicycles",
    hoursAgo: 30,
    scenes: ["fields"],
    link: { ...client, allowDownload: true },
  },
  {
    title: "Recruiting spot",
    project: "Bank",
    hoursAgo: 26,
    scenes: ["alps", "city"],
    link: client,
    notes: [
      { at: 2, text: "Could we open on the skyline a little longer?" },
      {
        at: 7.5,
        text: "Legal wants the small print on screen here.",
        reply: "Noted. Please send the exact wording.",
      },
      { at: 12, text: "Use the new web address on the end card." },
    ],
  },
  { title: "Social cut", project: "Brewery", hoursAgo: 8, scenes: ["desert"], link: client },
  {
    title: "Branch opening",
    project: "Bank",
    hoursAgo: 5,
    scenes: ["alps"],
    link: client,
    notes: [{ at: 4, text: "The voice is hard to follow under the music." }],
  },
];

/** The film whose link the demo prints. */
export const FEATURED_FILM: DemoFilm = {
  title: "Brewery image film",
  project: "Brewery",
  hoursAgo: 2,
  scenes: ["desert", "dusk"],
  link: { ...client, allowDownload: true, versions: "all" },
  notes: [
    { text: "The music is a little too loud overall." },
    { at: 1, text: "Much better opening than in the first cut.", isDone: true },
    { at: 3, text: "Make the logo bigger.", reply: "It is a third larger now.", isDone: true },
    {
      at: 6,
      text: "Can the sun be warmer, more like our label?",
      teamOnlyReply: "That means grading the whole shot again. Is it in the budget?",
      box: [
        [0.63, 0.23],
        [0.79, 0.48],
      ],
    },
    { at: 9.5, text: "This shot feels too long before the first word." },
    { at: 14, text: "Please end on the ridge, and hold it for a second.", reply: "Will do, in version 3." },
  ],
  verdict: "changesRequested",
};

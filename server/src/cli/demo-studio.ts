// The work that the demo shows. Its footage is made by `assets/make-demo-footage.sh`, and the rest by `demo-files.ts`.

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
  /** The footage of a version that is added after the review. */
  recut?: string;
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
  {
    title: "Music, option B",
    project: "Brewery",
    hoursAgo: 200,
    scenes: ["music"],
    link: client,
    notes: [{ at: 8, text: "Could the logo land on this swell?" }],
  },
  {
    title: "Storyboard",
    project: "Brewery",
    hoursAgo: 180,
    scenes: ["storyboard"],
    link: client,
    notes: [
      {
        at: 0,
        text: "We would rather end on the sunset than on the city.",
        box: [
          [0.665, 0.51],
          [0.99, 0.97],
        ],
      },
    ],
  },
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

/** The film whose link the demo prints. Its comments are on version 1, and the matcher places them on version 2. */
export const FEATURED_FILM: DemoFilm = {
  title: "Brewery image film",
  project: "Brewery",
  hoursAgo: 2,
  scenes: ["brewery-1"],
  recut: "brewery-2",
  link: { ...client, allowDownload: true, versions: "all", earlierComments: true },
  notes: [
    { text: "The music is a little too loud overall." },
    {
      at: 2,
      text: "This title must go. We no longer use the slogan.",
      reply: "Gone. The film now opens on the sea.",
      isDone: true,
      box: [
        [0.16, 0.33],
        [0.84, 0.52],
      ],
    },
    { at: 6, text: "Could the mountains come after the dunes?", reply: "Swapped.", isDone: true },
    { at: 8, text: "This shot feels a second too long." },
    {
      at: 11,
      text: "Please add our logo in the corner.",
      teamOnlyReply: "We are still waiting for the file.",
    },
    { at: 15.5, text: "The city does not fit our story.", reply: "Agreed, it is out.", isDone: true },
    {
      at: 19,
      text: "Can the sun be warmer, more like our label?",
      reply: "We graded the whole shot again.",
      box: [
        [0.63, 0.25],
        [0.79, 0.5],
      ],
    },
    { at: 24.5, text: "It stays black for too long at the end.", reply: "Shortened.", isDone: true },
  ],
  verdict: "changesRequested",
};

import type { Comment, CommentEdit, NewComment, TeamComment } from "@reelpass/shared/comments";
import type { EarlierFields } from "@reelpass/shared/rounds/earlier-threads";
import type { Moment } from "@reelpass/shared/rounds/place";
import type { TeamMember } from "@reelpass/shared/team-members";
import { createContext, type ReactNode, useContext } from "react";
import type { Clock } from "../../player/clock.ts";

type TeamFields = Pick<
  TeamComment,
  "linkId" | "authorId" | "series" | "internal" | "mentions" | "assigneeId" | "places"
>;

export interface ShownComment extends Comment, Partial<TeamFields> {
  /** Written here, and not yet on the server. */
  isWaiting?: boolean;
  /** The files of a guest's comment that is not sent yet. */
  files?: File[];
  /** Unread until the member opened the video just now. */
  isNew?: boolean;
  /** The name of the link that a guest wrote through. Absent once that link is deleted. */
  linkName?: string;
  /** Set on a thread from an earlier version, whose own time, range and drawing are then those of its place. */
  earlier?: EarlierFields & { written: Moment };
}

/** The comment actions on offer. They are sent with a grant on the share page, and through the outbox in the library. */
export interface Reviewer {
  /** Drafts are remembered under this. */
  draftKey: string;
  /** Absent where comments are read-only. */
  post?(comment: NewComment & { id: string; files?: File[] }): Promise<unknown>;
  edit(comment: Comment, edit: CommentEdit): Promise<unknown>;
  /** Makes one change to many comments at once. Absent for a guest. */
  editMany?(comments: Comment[], edit: CommentEdit): Promise<unknown>;
  remove(comment: Comment): Promise<unknown>;
  /** Deletes everything that the guest who wrote this comment has written. */
  removeAllByGuest?(comment: Comment): Promise<unknown>;
  canModerate?: boolean;
  /** Lets a guest tick and reopen the threads that they started. */
  canTickOwn?: boolean;
  canDeleteAny?: boolean;
  /** These three are false where the server is too old for them. */
  canReplyInternally?: boolean;
  canPostGeneral?: boolean;
  canAttach?: boolean;
  /** The member who is reviewing. Absent for a guest. */
  userId?: string;
  /** Who can be mentioned or assigned. Absent for a guest, and where the server is too old. */
  members?: TeamMember[];
  /** The version on show, by which a thread's `places` are keyed. Absent for a guest. */
  videoId?: string;
  /** Places an earlier thread on this version: at a time, as cut out (null), or as matched (undefined). */
  place?(thread: Comment, seconds: number | null | undefined): Promise<unknown>;
  /** Gives a URL that an `<img>` can show for an earlier thread's frame. */
  loadStill?(thread: ShownComment): Promise<string>;
  /** The address of a thread's moment, where the page has one to give. */
  linkTo?(thread: Comment): string;
}

interface ReviewScope extends Reviewer {
  clock: Clock;
  isGuest?: boolean;
  /** Says who will read a new comment. */
  audienceNote?: ReactNode;
  /** The picture's width over its height. */
  aspect?: number;
  /** Copies this version's frame or page at a position. Absent for an embed, and while there is nothing to play. */
  readFrame?(seconds: number, signal: AbortSignal): Promise<HTMLCanvasElement>;
  /** Stops on the frame that is showing, and gives its time. Absent while there is nothing to play. */
  pauseOnFrame?(): number;
}

export const ReviewContext = createContext<ReviewScope | undefined>(undefined);

export function useReview() {
  const review = useContext(ReviewContext);
  if (!review) {
    throw new Error("There is no review");
  }
  return review;
}

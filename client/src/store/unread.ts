// Apart from activity.ts, so that the popup can count unread activity without loading the code that describes it.
import { type Activity, db } from "./database.ts";

/** Counts one team's unread activity or, with no id, that of every team. */
export function countUnread(teamId?: string): Promise<number> {
  return (teamId === undefined ? db.unread : db.unread.where({ teamId })).count();
}

export function readTeamUnread(teamId: string): Promise<Activity[]> {
  return db.unread.where({ teamId }).toArray();
}

export function readVideoUnread(videoIds: string[]): Promise<Activity[]> {
  return db.unread.where("videoId").anyOf(videoIds).toArray();
}

export function isUnread(activityId: string): Promise<boolean> {
  return db.unread.get(activityId).then(Boolean);
}

export function readUnreadTeamIds() {
  return db.unread.orderBy("teamId").keys();
}

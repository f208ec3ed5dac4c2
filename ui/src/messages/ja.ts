import type { Messages } from "./en.ts";

export const ja: Messages = {
  close: "閉じる",
  cancel: "キャンセル",
};

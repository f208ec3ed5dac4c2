import type { en } from "./en.ts";

export const ja: typeof en = {
  send: "ファイルを送る",
  sendTitle: "ファイルをお送りください",
  readers: "ここで送ったファイルはチームだけが見られます。",
  notAttached: "コメントには添付されません。",
  drop: "ここにファイルをドロップ、または",
  choose: "ファイルを選択",
  limit: (size) => `形式は問いません。1ファイル${size}まで。`,
  start: "送信",
  list: "送ったファイル",
  queued: "待機中",
  retrying: "一時停止中です。自動的に再開します。",
  lacksFile: "続けるには、このファイルをもう一度選択してください。",
  sent: "送信済み",
  cancel: "キャンセル",
  withdraw: "取り下げる",
  retry: "再試行",
  keepOpen: "送信が終わるまで、このページを開いたままにしてください。",
  allSent: "ファイルはチームに届きました。このページを閉じてもかまいません。",
  errors: {
    unreadable: "ファイルを読み取れません。フォルダの場合は、中のファイルかZIPを送ってください。",
    stopped: "送信は完了する前に中止されました。",
    emptyFile: "ファイルが空です。",
    uploadsOff: "このリンクでのファイルの受け付けは終了しました。",
    overQuota: "チームの空き容量が足りません。送信者にお知らせください。",
    alreadyHandled: "チームがすでに受け取ったため、取り下げられません。",
    tooLarge: (size) => `1ファイルの上限は${size}です。`,
    overLimit: (count, size) =>
      `このリンクは上限（${count}ファイル、${size}）に達しました。送信者にお知らせください。`,
  },
};

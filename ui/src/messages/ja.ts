import { pluralsIn } from "@reelpass/shared/locale";
import type { Messages } from "./en.ts";
import * as attachments from "./wip/attachments.ts";
import * as composer from "./wip/composer.ts";
import * as list from "./wip/list.ts";
import * as player from "./wip/player.ts";
import * as report from "./wip/report.ts";

const plural = pluralsIn("ja");

export const ja: Messages = {
  close: "閉じる",
  cancel: "キャンセル",
  undo: "元に戻す",
  dismiss: "閉じる",
  notification: "通知",
  failure: {
    title: "問題が発生しました",
    hint: "このページを表示できませんでした。入力中のコメントは保存されています。もう一度お試しいただき、解決しない場合は再読み込みしてください。",
    retry: "もう一度試す",
    reload: "再読み込み",
  },
  status: {
    captionsFailed: "字幕を読み込めません。自動的に再試行しています。",
    videoFailed:
      "動画を読み込めません。自動的に再試行しています。接続に問題がない場合は、再読み込みするか別のブラウザをお試しください。",
    unplayable: "この動画は再生できません",
    unplayableHint: "送信者に再アップロードを依頼してください。",
    embedRefused: "配信元のサイトの動画をここでは再生できません。送信者にお知らせください。",
    noSound: "音声の形式を読み取れないため、この動画は音声なしで再生されます。",
    uploading: "この動画はアップロード中です",
    preparing: "再生の準備をしています",
    progress: "進行状況",
    uploaded: (done, total) => `${done} / ${total}。`,
    willAppear: "準備ができると自動的に表示されます。",
    arriving: (amount) => `この動画はアップロード中です（${amount}受信済み）。`,
    waitingForUpload: (amount) =>
      `アップロードを待っています。再生は自動的に再開します（${amount}受信済み）。`,
  },
  ...list.ja,
  ...composer.ja,
  ...player.ja,
  ...attachments.ja,
  ...report.ja,
  transcript: {
    title: "文字起こし",
    search: "文字起こしを検索",
    language: "言語",
    loading: "文字起こしを読み込み中…",
    lines: (count) => plural(count, "#行", "#行"),
    noMatch: "該当する行はありません。",
    tooLate: "この字幕は動画の終了後に始まります。",
  },
  versions: {
    label: "バージョン",
    name: (number) => `バージョン${number}`,
    comparison: "比較",
    left: "左",
    right: "右",
    sideBySide: "並べて表示",
    wipe: "ワイプ",
    soundOf: (number) => `バージョン${number}の音声`,
    back: "コメントに戻る",
    opening: "両方のバージョンを開いています",
    notPlayable: (version) => `${version}はまだ再生できないため、比較できません。`,
  },
};

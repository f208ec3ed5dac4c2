import type { ServerMessages } from "./en.ts";

export const ja: ServerMessages = {
  mail: {
    codeSubject: (code) => `確認コード：${code}`,
    enterCode: {
      watch: "共有されたリンクを開くには、このコードを入力してください。",
      subscribe:
        "返信や新しいバージョンのお知らせを受け取るには、リンクのページでこのコードを入力してください。",
    },
    codeTerms: "コードは10分間、1回のみ有効です。お心当たりがない場合は、このメールを破棄してください。",
    backupCode: (code) =>
      `本日は多数のコードがリクエストされています。このコードが使えず、新しいコードも届かない場合は、代わりに ${code} を入力してください。こちらは1日間、1回のみ有効です。`,
    replied: (author, title) => `${author}さんが「${title}」で返信しました`,
    repliedToGeneral: (author, title) => `${author}さんが「${title}」の全体へのコメントに返信しました`,
    newVersion: (version, title) => `「${title}」のバージョン${version}をご覧いただけます`,
    commentsDone: (done, total) => `いただいたコメント${total}件中${done}件が完了しています。`,
    subjectWithMore: (subject, count) => `${subject}（ほか${count}件）`,
    more: (count) => `ほか${count}件のお知らせがあります。`,
    openVideo: "リンクを開く",
    unsubscribe: "メールの配信を停止する",
  },
  shell: {
    opening: "リンクを開いています",
    failed: "ページを最後まで読み込めませんでした",
    failedCause: "接続が切れたか、サイトが更新された可能性があります。入力中のコメントは保存されています。",
    reload: "再読み込み",
    needsScript: "このページにはJavaScriptが必要です。",
  },
  notFound: {
    title: "ページが見つかりません",
    heading: "このアドレスにページはありません",
    text: "リンクを受け取った場合は、途中で切れていないかご確認いただくか、送信者に再送をご依頼ください。",
  },
};

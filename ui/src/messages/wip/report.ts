export const en = {
  report: {
    menu: "Print comments…",
    title: "Comment report",
    preview: "Preview",
    print: "Print or save as PDF",
    clientView: "Comment report: client’s view",
    version: (number: string) => `Version ${number}`,
    filtered: (conditions: string, count: string, total: string) =>
      `Filter: ${conditions} (${count} of ${total})`,
    open: "Open",
    withFrames: "Include frames",
    frameAt: (time: string) => `The frame at ${time}`,
    loadingFrames: (count: string, total: string) => `Loading frames: ${count} of ${total}`,
    noFrames: "The video’s frames are not available, so the report has none.",
    firstFrames: (count: string) =>
      `Only the first ${count} frames are included. Filter the comments to get the others.`,
    framesFailed: "Some frames could not be loaded. You can print without them.",
  },
};

export const de: typeof en = {
  report: {
    menu: "Kommentare drucken …",
    title: "Kommentarbericht",
    preview: "Vorschau",
    print: "Drucken oder als PDF speichern",
    clientView: "Kommentarbericht: Kundenansicht",
    version: (number) => `Version ${number}`,
    filtered: (conditions, count, total) => `Filter: ${conditions} (${count} von ${total})`,
    open: "Offen",
    withFrames: "Mit Standbildern",
    frameAt: (time) => `Das Bild bei ${time}`,
    loadingFrames: (count, total) => `Standbilder werden geladen: ${count} von ${total}`,
    noFrames: "Die Bilder des Videos sind nicht verfügbar, daher enthält der Bericht keine.",
    firstFrames: (count) =>
      `Nur die ersten ${count} Standbilder sind enthalten. Filtern Sie die Kommentare, um die übrigen zu erhalten.`,
    framesFailed: "Einige Standbilder konnten nicht geladen werden. Sie können ohne sie drucken.",
  },
};

export const es: typeof en = {
  report: {
    menu: "Imprimir comentarios…",
    title: "Informe de comentarios",
    preview: "Vista previa",
    print: "Imprimir o guardar como PDF",
    clientView: "Informe de comentarios: vista del cliente",
    version: (number) => `Versión ${number}`,
    filtered: (conditions, count, total) => `Filtro: ${conditions} (${count} de ${total})`,
    open: "Pendiente",
    withFrames: "Incluir fotogramas",
    frameAt: (time) => `El fotograma en ${time}`,
    loadingFrames: (count, total) => `Cargando fotogramas: ${count} de ${total}`,
    noFrames: "Los fotogramas del vídeo no están disponibles, así que el informe no los incluye.",
    firstFrames: (count) =>
      `Solo se incluyen los primeros ${count} fotogramas. Filtre los comentarios para obtener los demás.`,
    framesFailed: "No se han podido cargar algunos fotogramas. Puede imprimir sin ellos.",
  },
};

export const fr: typeof en = {
  report: {
    menu: "Imprimer les commentaires…",
    title: "Rapport de commentaires",
    preview: "Aperçu",
    print: "Imprimer ou enregistrer en PDF",
    clientView: "Rapport de commentaires : vue du client",
    version: (number) => `Version ${number}`,
    filtered: (conditions, count, total) => `Filtre : ${conditions} (${count} sur ${total})`,
    open: "À traiter",
    withFrames: "Inclure les images",
    frameAt: (time) => `L’image à ${time}`,
    loadingFrames: (count, total) => `Chargement des images : ${count} sur ${total}`,
    noFrames: "Les images de la vidéo ne sont pas disponibles, le rapport n’en contient donc pas.",
    firstFrames: (count) =>
      `Seules les ${count} premières images sont incluses. Filtrez les commentaires pour obtenir les autres.`,
    framesFailed: "Certaines images n’ont pas pu être chargées. Vous pouvez imprimer sans elles.",
  },
};

export const ja: typeof en = {
  report: {
    menu: "コメントを印刷…",
    title: "コメントレポート",
    preview: "プレビュー",
    print: "印刷または PDF で保存",
    clientView: "コメントレポート（クライアント向け）",
    version: (number) => `バージョン ${number}`,
    filtered: (conditions, count, total) => `絞り込み：${conditions}（${total} 件中 ${count} 件）`,
    open: "未完了",
    withFrames: "フレーム画像を含める",
    frameAt: (time) => `${time} のフレーム`,
    loadingFrames: (count, total) => `フレームを読み込み中：${count} / ${total}`,
    noFrames: "動画のフレームを取得できないため、レポートに画像は含まれません。",
    firstFrames: (count) =>
      `最初の ${count} フレームのみ含まれます。残りはコメントを絞り込むと表示されます。`,
    framesFailed: "一部のフレームを読み込めませんでした。そのまま印刷することもできます。",
  },
};

export const pt: typeof en = {
  report: {
    menu: "Imprimir comentários…",
    title: "Relatório de comentários",
    preview: "Visualização",
    print: "Imprimir ou salvar como PDF",
    clientView: "Relatório de comentários: visão do cliente",
    version: (number) => `Versão ${number}`,
    filtered: (conditions, count, total) => `Filtro: ${conditions} (${count} de ${total})`,
    open: "Pendente",
    withFrames: "Incluir quadros",
    frameAt: (time) => `O quadro em ${time}`,
    loadingFrames: (count, total) => `Carregando quadros: ${count} de ${total}`,
    noFrames: "Os quadros do vídeo não estão disponíveis, por isso o relatório não os inclui.",
    firstFrames: (count) =>
      `Apenas os primeiros ${count} quadros estão incluídos. Filtre os comentários para obter os outros.`,
    framesFailed: "Não foi possível carregar alguns quadros. Você pode imprimir sem eles.",
  },
};

export const en = {
  attachments: {
    attach: "Attach files",
    list: "Attachments",
    download: "Download",
    remove: (name: string) => `Remove ${name}`,
    open: (name: string) => `Enlarge ${name}`,
    uploading: (name: string) => `Uploading ${name}`,
    tooLarge: (name: string, size: string) => `${name} is larger than ${size}, the limit for one file.`,
    tooMany: (count: string) => `A comment can have at most ${count} files.`,
    empty: (name: string) => `${name} is empty, or is a folder.`,
    unreadable: (name: string) => `${name} could not be read.`,
    unavailable: (name: string) => `${name} could not be loaded. Check your connection and try again.`,
    noRoom: "There is no room for more files on this link. Remove the files, or tell the sender.",
  },
};

export const de: typeof en = {
  attachments: {
    attach: "Dateien anhängen",
    list: "Anhänge",
    download: "Herunterladen",
    remove: (name) => `${name} entfernen`,
    open: (name) => `${name} vergrößern`,
    uploading: (name) => `${name} wird hochgeladen`,
    tooLarge: (name, size) => `${name} ist größer als ${size}, die Grenze für eine Datei.`,
    tooMany: (count) => `Ein Kommentar kann höchstens ${count} Dateien haben.`,
    empty: (name) => `${name} ist leer oder ein Ordner.`,
    unreadable: (name) => `${name} konnte nicht gelesen werden.`,
    unavailable: (name) =>
      `${name} konnte nicht geladen werden. Prüfen Sie die Verbindung und versuchen Sie es erneut.`,
    noRoom:
      "Für diesen Link ist kein Platz für weitere Dateien. Entfernen Sie die Dateien oder wenden Sie sich an den Absender.",
  },
};

export const es: typeof en = {
  attachments: {
    attach: "Adjuntar archivos",
    list: "Archivos adjuntos",
    download: "Descargar",
    remove: (name) => `Quitar ${name}`,
    open: (name) => `Ampliar ${name}`,
    uploading: (name) => `Subiendo ${name}`,
    tooLarge: (name, size) => `${name} ocupa más de ${size}, el límite por archivo.`,
    tooMany: (count) => `Un comentario puede tener como máximo ${count} archivos.`,
    empty: (name) => `${name} está vacío o es una carpeta.`,
    unreadable: (name) => `No se ha podido leer ${name}.`,
    unavailable: (name) => `No se ha podido cargar ${name}. Compruebe la conexión e inténtelo de nuevo.`,
    noRoom:
      "No queda espacio para más archivos en este enlace. Quite los archivos o avise a quien se lo envió.",
  },
};

export const fr: typeof en = {
  attachments: {
    attach: "Joindre des fichiers",
    list: "Pièces jointes",
    download: "Télécharger",
    remove: (name) => `Retirer ${name}`,
    open: (name) => `Agrandir ${name}`,
    uploading: (name) => `Envoi de ${name}`,
    tooLarge: (name, size) => `${name} dépasse ${size}, la limite par fichier.`,
    tooMany: (count) => `Un commentaire peut contenir au plus ${count} fichiers.`,
    empty: (name) => `${name} est vide ou est un dossier.`,
    unreadable: (name) => `Impossible de lire ${name}.`,
    unavailable: (name) => `Impossible de charger ${name}. Vérifiez votre connexion et réessayez.`,
    noRoom:
      "Ce lien n’a plus de place pour d’autres fichiers. Retirez les fichiers ou prévenez l’expéditeur.",
  },
};

export const ja: typeof en = {
  attachments: {
    attach: "ファイルを添付",
    list: "添付ファイル",
    download: "ダウンロード",
    remove: (name) => `${name}を外す`,
    open: (name) => `${name}を拡大`,
    uploading: (name) => `${name}をアップロード中`,
    tooLarge: (name, size) => `${name}は1ファイルの上限（${size}）を超えています。`,
    tooMany: (count) => `1件のコメントに添付できるファイルは${count}個までです。`,
    empty: (name) => `${name}は空のファイルかフォルダーです。`,
    unreadable: (name) => `${name}を読み込めませんでした。`,
    unavailable: (name) => `${name}を取得できませんでした。接続を確認して、もう一度お試しください。`,
    noRoom: "このリンクにはこれ以上ファイルを追加できません。ファイルを外すか、送信者に連絡してください。",
  },
};

export const pt: typeof en = {
  attachments: {
    attach: "Anexar arquivos",
    list: "Anexos",
    download: "Baixar",
    remove: (name) => `Remover ${name}`,
    open: (name) => `Ampliar ${name}`,
    uploading: (name) => `Enviando ${name}`,
    tooLarge: (name, size) => `${name} tem mais de ${size}, o limite por arquivo.`,
    tooMany: (count) => `Um comentário pode ter no máximo ${count} arquivos.`,
    empty: (name) => `${name} está vazio ou é uma pasta.`,
    unreadable: (name) => `Não foi possível ler ${name}.`,
    unavailable: (name) => `Não foi possível carregar ${name}. Verifique a conexão e tente novamente.`,
    noRoom: "Não há espaço para mais arquivos neste link. Remova os arquivos ou avise quem o enviou.",
  },
};

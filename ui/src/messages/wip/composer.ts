import { pluralsIn } from "@reelpass/shared/locale";

export const plural = {
  en: pluralsIn("en"),
  de: pluralsIn("de"),
  es: pluralsIn("es"),
  fr: pluralsIn("fr"),
  ja: pluralsIn("ja"),
  pt: pluralsIn("pt"),
};

export const en = {
  composer: {
    label: "Comment",
    placeholder: "Add a comment…",
    placeholderAt: (time: string) => `Comment at ${time}…`,
    send: "Send",
    tooLong: (excess: string, limit: string) => `That is ${excess} over the limit of ${limit} characters.`,
    goToMoment: "Go to this moment",
    moveHere: "Move here",
    moveHereHint: "Move the comment to the current frame (I)",
    endHere: "End here",
    endHereHint: "Make it a range that ends at the current frame (O)",
  },
};

export const de: typeof en = {
  composer: {
    label: "Kommentar",
    placeholder: "Kommentar schreiben …",
    placeholderAt: (time) => `Kommentar bei ${time} …`,
    send: "Senden",
    tooLong: (excess, limit) => `Die Grenze von ${limit} Zeichen ist um ${excess} überschritten.`,
    goToMoment: "Zu dieser Stelle springen",
    moveHere: "Hierher setzen",
    moveHereHint: "Kommentar auf das aktuelle Bild setzen (I)",
    endHere: "Bis hierhin",
    endHereHint: "Als Abschnitt bis zum aktuellen Bild markieren (O)",
  },
};

export const es: typeof en = {
  composer: {
    label: "Comentario",
    placeholder: "Añadir un comentario…",
    placeholderAt: (time) => `Comentar en ${time}…`,
    send: "Enviar",
    tooLong: (excess, limit) => `El texto supera en ${excess} el límite de ${limit} caracteres.`,
    goToMoment: "Ir a este momento",
    moveHere: "Mover aquí",
    moveHereHint: "Mover el comentario al fotograma actual (I)",
    endHere: "Terminar aquí",
    endHereHint: "Convertirlo en un tramo que termina en el fotograma actual (O)",
  },
};

export const fr: typeof en = {
  composer: {
    label: "Commentaire",
    placeholder: "Ajouter un commentaire…",
    placeholderAt: (time) => `Commenter à ${time}…`,
    send: "Envoyer",
    tooLong: (excess, limit) => `La limite de ${limit} caractères est dépassée de ${excess}.`,
    goToMoment: "Aller à ce moment",
    moveHere: "Déplacer ici",
    moveHereHint: "Déplacer le commentaire sur l’image affichée (I)",
    endHere: "Finir ici",
    endHereHint: "En faire un passage qui finit à l’image affichée (O)",
  },
};

export const ja: typeof en = {
  composer: {
    label: "コメント",
    placeholder: "コメントを追加…",
    placeholderAt: (time) => `${time}にコメント…`,
    send: "送信",
    tooLong: (excess, limit) => `上限の${limit}文字を${excess}文字超えています。`,
    goToMoment: "この場面に移動",
    moveHere: "ここに移動",
    moveHereHint: "コメントを現在のフレームに移動（I）",
    endHere: "ここまで",
    endHereHint: "現在のフレームまでの範囲にする（O）",
  },
};

export const pt: typeof en = {
  composer: {
    label: "Comentário",
    placeholder: "Adicionar um comentário…",
    placeholderAt: (time) => `Comentar em ${time}…`,
    send: "Enviar",
    tooLong: (excess, limit) => `O texto excede em ${excess} o limite de ${limit} caracteres.`,
    goToMoment: "Ir para este momento",
    moveHere: "Mover para cá",
    moveHereHint: "Mover o comentário para o quadro atual (I)",
    endHere: "Terminar aqui",
    endHereHint: "Transformar em um trecho que termina no quadro atual (O)",
  },
};

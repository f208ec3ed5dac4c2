import type { en } from "./en.ts";

export const de: typeof en = {
  send: "Dateien senden",
  sendTitle: "Senden Sie uns Ihre Dateien",
  readers: "Nur das Team sieht, was Sie hier senden.",
  notAttached: "Es wird an keinen Kommentar angehängt.",
  drop: "Dateien hier ablegen oder",
  choose: "Dateien auswählen",
  limit: (size) => `Jeder Dateityp, bis zu ${size} pro Datei.`,
  start: "Senden",
  list: "Ihre Dateien",
  queued: "Wartet",
  retrying: "Unterbrochen. Es geht von selbst weiter.",
  lacksFile: "Wählen Sie diese Datei erneut aus, um fortzufahren.",
  sent: "Gesendet",
  cancel: "Abbrechen",
  withdraw: "Zurückziehen",
  retry: "Erneut versuchen",
  keepOpen: "Lassen Sie diese Seite geöffnet, bis alles gesendet ist.",
  allSent: "Das Team hat Ihre Dateien. Sie können diese Seite schließen.",
  errors: {
    unreadable:
      "Die Datei kann nicht gelesen werden. Falls es ein Ordner ist, senden Sie seine Dateien oder eine ZIP-Datei.",
    stopped: "Das Hochladen wurde vorzeitig beendet.",
    emptyFile: "Die Datei ist leer.",
    uploadsOff: "Der Absender nimmt über diesen Link keine Dateien mehr an.",
    overQuota: "Das Team hat keinen Platz für diese Datei. Sagen Sie dem Absender Bescheid.",
    alreadyHandled: "Das Team hat diese Datei bereits, sie kann nicht mehr zurückgezogen werden.",
    tooLarge: (size) => `Eine Datei darf höchstens ${size} groß sein.`,
    overLimit: (count, size) =>
      `Dieser Link ist voll: Er fasst bis zu ${count} Dateien und ${size}. Sagen Sie dem Absender Bescheid.`,
  },
};

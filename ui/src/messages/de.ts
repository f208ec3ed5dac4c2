import { pluralsIn } from "@reelpass/shared/locale";
import type { Messages } from "./en.ts";
import * as attachments from "./wip/attachments.ts";
import * as composer from "./wip/composer.ts";
import * as list from "./wip/list.ts";
import * as player from "./wip/player.ts";
import * as report from "./wip/report.ts";

const plural = pluralsIn("de");

export const de: Messages = {
  close: "Schließen",
  cancel: "Abbrechen",
  undo: "Rückgängig",
  dismiss: "Ausblenden",
  notification: "Benachrichtigung",
  failure: {
    title: "Etwas ist schiefgelaufen",
    hint: "Diese Seite konnte nicht angezeigt werden. Ein angefangener Kommentar bleibt erhalten. Versuchen Sie es erneut, und laden Sie die Seite neu, falls das nicht hilft.",
    retry: "Erneut versuchen",
    reload: "Neu laden",
  },
  status: {
    captionsFailed: "Die Untertitel werden nicht geladen. Die Seite versucht es weiter.",
    videoFailed:
      "Das Video wird nicht geladen. Die Seite versucht es weiter. Wenn Ihre Verbindung in Ordnung ist, laden Sie die Seite neu oder verwenden Sie einen anderen Browser.",
    unplayable: "Dieses Video kann nicht abgespielt werden",
    unplayableHint: "Bitten Sie den Absender, es erneut hochzuladen.",
    embedRefused:
      "Die Website, auf der dieses Video liegt, spielt es hier nicht ab. Bitte informieren Sie den Absender.",
    noSound: "Dieses Video läuft ohne Ton, weil sein Tonformat nicht gelesen werden kann.",
    uploading: "Dieses Video wird noch hochgeladen",
    preparing: "Das Video wird für die Wiedergabe vorbereitet",
    progress: "Fortschritt",
    uploaded: (done, total) => `${done} von ${total}.`,
    willAppear: "Es erscheint hier automatisch.",
    arriving: (amount) => `Dieses Video wird noch hochgeladen. Bisher übertragen: ${amount}.`,
    waitingForUpload: (amount) =>
      `Die Wiedergabe wartet auf den Upload und läuft dann automatisch weiter. Bisher übertragen: ${amount}.`,
  },
  ...list.de,
  ...composer.de,
  ...player.de,
  ...attachments.de,
  ...report.de,
  transcript: {
    title: "Transkript",
    search: "Transkript durchsuchen",
    language: "Sprache",
    loading: "Das Transkript wird geladen …",
    lines: (count) => plural(count, "# Zeile", "# Zeilen"),
    noMatch: "Keine Zeile enthält diese Wörter.",
    tooLate: "Diese Untertitel beginnen erst nach dem Ende des Videos.",
  },
  versions: {
    label: "Version",
    name: (number) => `Version ${number}`,
    comparison: "Vergleich",
    left: "Links",
    right: "Rechts",
    sideBySide: "Nebeneinander",
    wipe: "Schieberegler",
    soundOf: (number) => `Ton von Version ${number}`,
    back: "Zurück zu den Kommentaren",
    opening: "Beide Versionen werden geöffnet",
    notPlayable: (version) =>
      `${version} lässt sich noch nicht abspielen und kann daher nicht verglichen werden.`,
  },
};

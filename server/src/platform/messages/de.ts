import { pluralsIn } from "@reelpass/shared/locale";
import type { ServerMessages } from "./en.ts";

const plural = pluralsIn("de");

export const de: ServerMessages = {
  mail: {
    codeSubject: (code) => `${code} ist Ihr Code`,
    enterCode: {
      watch: "Geben Sie diesen Code ein, um zu öffnen, was mit Ihnen geteilt wurde.",
      subscribe:
        "Geben Sie diesen Code auf der Seite des Links ein, um über Antworten und neue Versionen informiert zu werden.",
    },
    codeTerms:
      "Er gilt einmalig und zehn Minuten lang. Falls Sie ihn nicht angefordert haben, können Sie diese Nachricht ignorieren.",
    backupCode: (code) =>
      `Heute wurden viele Codes angefordert. Falls dieser abgelehnt wird und kein neuer ankommt, geben Sie stattdessen ${code} ein. Dieser Ersatzcode gilt einmalig und einen Tag lang.`,
    replied: (author, title) => `${author} hat zu „${title}“ geantwortet`,
    repliedToGeneral: (author, title) =>
      `${author} hat auf einen allgemeinen Kommentar zu „${title}“ geantwortet`,
    newVersion: (version, title) => `Version ${version} von „${title}“ ist jetzt verfügbar`,
    commentsDone: (done, total) => `Ihre Kommentare: ${done} von ${total} erledigt.`,
    subjectWithMore: (subject, count) =>
      `${subject} ${plural(count, "und # weitere Neuigkeit", "und # weitere Neuigkeiten")}`,
    more: (count) => plural(count, "Und # weitere Neuigkeit.", "Und # weitere Neuigkeiten."),
    openVideo: "Link öffnen",
    unsubscribe: "Diese E-Mails abbestellen",
  },
  shell: {
    opening: "Link wird geöffnet",
    failed: "Diese Seite wurde nicht vollständig geladen",
    failedCause:
      "Die Verbindung wurde unterbrochen oder die Website wurde gerade aktualisiert. Ein angefangener Kommentar bleibt erhalten.",
    reload: "Neu laden",
    needsScript: "Diese Seite benötigt JavaScript.",
  },
  notFound: {
    title: "Seite nicht gefunden",
    heading: "Unter dieser Adresse gibt es keine Seite",
    text: "Falls Sie einen Link erhalten haben, prüfen Sie, ob er vollständig ist, oder bitten Sie den Absender erneut darum.",
  },
};

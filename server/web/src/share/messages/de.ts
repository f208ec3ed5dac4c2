import { pluralsIn } from "@reelpass/shared/locale";
import type { PageMessages } from "./en.ts";

export { de as reviewWords } from "@reelpass/ui/messages/de.ts";

const plural = pluralsIn("de");

export const de: PageMessages = {
  language: "Sprache",
  languageFailed:
    "Diese Sprache konnte nicht geladen werden. Prüfen Sie Ihre Verbindung und laden Sie die Seite neu.",
  opening: "Link wird geöffnet",
  loading: "Wird geladen",
  dismiss: "Ausblenden",
  closed: {
    missing: [
      "Dieser Link ist nicht verfügbar",
      "Er wurde vielleicht gelöscht oder falsch eingegeben. Falls er gerade erst erstellt wurde, öffnet er sich hier, sobald der Absender online ist.",
    ],
    closed: [
      "Dieser Link ist nicht verfügbar",
      "Er wurde geschlossen. Wenden Sie sich an den Absender, wenn Sie noch Zugriff benötigen.",
    ],
    expired: [
      "Dieser Link ist abgelaufen",
      "Bitten Sie den Absender um eine Verlängerung oder einen neuen Link.",
    ],
    grantEnded: ["Diese Adresse funktioniert nicht mehr", "Öffnen Sie den Link, den Sie erhalten haben."],
    ended: ["Ihr Zugang wurde beendet", "Wenden Sie sich an den Absender, wenn Sie noch Zugriff benötigen."],
    unreachable: ["Der Server ist nicht erreichbar", "Diese Seite versucht es automatisch weiter."],
  },
  waiting: {
    locked: "Nach zu vielen falschen Passwörtern gesperrt",
    lockedText: (time) =>
      `Sie können es in ${time} erneut versuchen. Falls der Absender den Link früher entsperrt, laden Sie diese Seite neu.`,
    limited: "Gerade zu viele Versuche",
    limitedText: (time) => `In ${time} geht es automatisch weiter.`,
  },
  withdrawn: {
    video: "Diese Datei ist nicht mehr verfügbar",
    version: "Diese Version ist nicht mehr verfügbar",
    text: "Der Absender hat den Inhalt entfernt oder ersetzt.",
    nothingElse: "Unter diesem Link gibt es derzeit nichts anderes zu sehen.",
    seeAll: "Alle Dateien ansehen",
    watchCurrent: "Aktuelle Version öffnen",
  },
  password: {
    title: "Dieser Link ist passwortgeschützt",
    text: "Falls Sie das Passwort nicht haben, fragen Sie die Person, die Ihnen den Link geschickt hat.",
    label: "Passwort",
    wrong: "Das Passwort ist falsch. Prüfen Sie es und versuchen Sie es erneut.",
    checking: "Wird geprüft…",
    watch: "Öffnen",
  },
  email: {
    title: "Dieser Link ist nur für bestimmte Personen",
    text: "Geben Sie die Adresse ein, mit der es geteilt wurde. Sie erhalten dann einen Code per E-Mail.",
    label: "Ihre E-Mail-Adresse",
    seenBySender: "Der Absender sieht diese Adresse bei Ihren Aufrufen und Kommentaren.",
    sendCode: "Code anfordern",
    codeTitle: "Geben Sie Ihren Code ein",
    codeSent: (email) => `Falls der Link mit ${email} geteilt wurde, ist ein Code dorthin unterwegs.`,
    codeSentAgain: (email) =>
      `Falls der Link mit ${email} geteilt wurde, ist ein weiterer Code dorthin unterwegs. Beide sind gültig.`,
    codeLabel: "Code aus der E-Mail",
    codeHint: "Alle Ziffern des Codes",
    wrongPassword: "Das Passwort ist falsch. Ihr Code ist weiterhin gültig.",
    newCode: "Neuen Code anfordern",
    otherAddress: "Andere Adresse verwenden",
  },
  lapse: {
    passwordAgain: "Geben Sie das Passwort erneut ein",
    emailAgain: "Bestätigen Sie Ihre E-Mail-Adresse erneut",
    ranOut: "Ihr Zugang ist abgelaufen.",
    reopened: "Der Link war geschlossen und ist jetzt wieder offen.",
    audienceChanged: "Der Absender hat geändert, wer Zugriff hat.",
    passwordChanged: [
      "Geben Sie das neue Passwort ein",
      "Der Absender hat es geändert. Fragen Sie dort nach dem neuen.",
    ],
    passwordAdded: [
      "Dieser Link ist jetzt passwortgeschützt",
      "Der Absender hat ein Passwort festgelegt. Fragen Sie dort danach.",
    ],
    passwordChangedWithEmail: [
      "Das Passwort wurde geändert",
      "Fragen Sie den Absender nach dem neuen und bestätigen Sie dann Ihre E-Mail-Adresse erneut.",
    ],
    passwordAddedWithEmail: [
      "Dieser Link ist jetzt passwortgeschützt",
      "Fragen Sie den Absender danach und bestätigen Sie dann Ihre E-Mail-Adresse erneut.",
    ],
    audienceAdded: [
      "Dieser Link ist jetzt nur für bestimmte Personen",
      "Der Absender hat geändert, wer Zugriff hat. Bestätigen Sie Ihre E-Mail-Adresse, um fortzufahren.",
    ],
    takenOffAudience: [
      "Ihre E-Mail-Adresse steht nicht mehr auf der Liste",
      "Der Absender hat geändert, wer Zugriff hat. Bitten Sie darum, wieder hinzugefügt zu werden, oder verwenden Sie eine andere Adresse.",
    ],
    draftKept: "Ihr angefangener Text bleibt erhalten.",
    unsent: "Noch nicht gesendet und in diesem Browser gespeichert:",
  },
  bar: {
    from: (sender) => `Von ${sender}`,
    until: (date) => `bis ${date}`,
    versions: "Version",
    version: (version) => `Version ${version}`,
    compare: "Vergleichen",
    menu: "Weitere Optionen",
    download: "Herunterladen",
    privacy: "Was der Absender sieht",
    privacyText:
      "Der Absender sieht, wann dieser Link in diesem Browser geöffnet wurde, welche Teile abgespielt oder angesehen wurden, was heruntergeladen wurde, und Ihren Namen, falls Sie ihn angeben. Ihre IP-Adresse wird nicht gespeichert.",
  },
  delivery: {
    all: "Alle herunterladen",
    original: "Original",
    copy: "H.264-Kopie",
    copyHint: "Läuft auf jedem Gerät",
    afterApproval:
      "Sie können diese Version herunterladen, sobald jemand mit diesem Link sie freigegeben hat.",
    nothing: "Es gibt noch nichts zum Herunterladen.",
    zip: (count, size) => `${plural(count, "# Original", "# Originale")} in einer ZIP-Datei mit ${size}.`,
    unapproved: (count) => `Bis zur Freigabe nicht enthalten: ${count}`,
    unavailable: (count) => `Nicht enthalten, da keine Datei vorliegt: ${count}`,
  },
  notices: {
    newer: "Es gibt eine neuere Version.",
    watchVersion: (version) => `Version ${version} öffnen`,
    lostVersion: "Der Absender hat während Ihres Vergleichs eine Version entfernt.",
    commentsClosed: "Der Absender hat die Kommentare geschlossen.",
  },
  outbox: {
    waiting: (count) =>
      plural(
        count,
        "# Kommentar wartet auf eine Verbindung. Er wird gesendet, sobald diese Seite eine hat.",
        "# Kommentare warten auf eine Verbindung. Sie werden gesendet, sobald diese Seite eine hat.",
      ),
    notSent: (count) =>
      plural(count, "Ihr Kommentar wurde nicht gesendet.", "# Ihrer Kommentare wurden nicht gesendet."),
    notDeleted: "Ihr Kommentar wurde nicht gelöscht.",
    answersWaiting:
      "Ihre Antworten bleiben in diesem Browser. Sie werden gesendet, sobald der Server sie annehmen kann.",
    answersNotSaved: (count) =>
      plural(
        count,
        "Eine Ihrer Antworten wurde nicht gespeichert.",
        "# Ihrer Antworten wurden nicht gespeichert.",
      ),
  },
  round: {
    changes: {
      pending: "Abgleich läuft…",
      none: "keine Änderung erkannt",
      count: (count) => plural(count, "# Änderung", "# Änderungen"),
    },
    offer: {
      own: (count) =>
        plural(count, "Was aus Ihrem Kommentar geworden ist", "Was aus Ihren # Kommentaren geworden ist"),
      link: (count) =>
        plural(
          count,
          "Was aus dem früheren Kommentar geworden ist",
          "Was aus den # früheren Kommentaren geworden ist",
        ),
      done: (count) => plural(count, "# ist als erledigt markiert.", "# sind als erledigt markiert."),
      left: (count) => plural(count, "# ist noch zu prüfen.", "# sind noch zu prüfen."),
      notOwn:
        "In diesem Browser wurde nichts geschrieben. Sie können auf jeden Kommentar antworten, aber nur eigene als erledigt markieren.",
      start: "Einzeln durchgehen",
      resume: "Fortsetzen",
      withOthers: (count) =>
        plural(count, "# weiteren Kommentar einbeziehen", "# weitere Kommentare einbeziehen"),
      hide: "Jetzt nicht",
    },
    menu: "Frühere Kommentare durchgehen",
    position: (position, count) => `${position} von ${count}`,
    ownOn: (version) => `Von Ihnen, zu Version ${version}`,
    otherOn: (version) => `Zu Version ${version}`,
    back: "Vorheriger Kommentar",
    skip: "Später",
    next: "Weiter",
    leave: "Zurück zu allen Kommentaren",
    doneByTeam: "Laut Team erledigt",
    done: "Als erledigt markiert",
    notDone: "Noch offen",
    said: { good: "Ihre Antwort: passt", wrong: "Ihre Antwort: passt noch nicht" },
    general: "Das betrifft das Ganze, daher gibt es kein einzelnes Bild zum Vergleich.",
    notOwn:
      "In einem anderen Browser geschrieben. Sie können antworten, aber nichts erledigen oder wieder öffnen.",
    earlierReplies: "Frühere Antworten",
    play: "Stelle abspielen",
    playNear: "Umgebung abspielen",
    looksGood: "Passt",
    stillWrong: "Passt noch nicht",
    whatIsWrong: "Was passt noch nicht?",
    send: "Senden",
    summary: "Ihre Antworten",
    end: "Das war der letzte",
    tally: {
      good: (count) => plural(count, "# passt", "# passen"),
      wrong: (count) => plural(count, "# passt noch nicht", "# passen noch nicht"),
      skipped: (count) => `${count} ohne Antwort`,
    },
    addComments: "Kommentieren",
  },
  intro: {
    asks: (sender) => `${sender} bittet um Ihr Feedback`,
    asksUnnamed: "Ihr Feedback ist gefragt",
    how: "Halten Sie an, wo sich etwas ändern soll, und schreiben Sie einen Kommentar. Wählen Sie zum Schluss „Abschließen“.",
    howOnPicture:
      "Klicken oder tippen Sie auf die Stelle, an der sich etwas ändern soll, und schreiben Sie einen Kommentar. Wählen Sie zum Schluss „Abschließen“.",
    ends: (date) => `Dieser Link gilt bis ${date}.`,
    viewing: "Der Absender sieht, welche Teile Sie abspielen oder ansehen.",
    readers: "Sichtbar für das Team und alle mit diesem Link.",
    hide: "Einführung ausblenden",
  },
  name: {
    label: "Ihr Name",
    add: "Namen angeben",
    change: "Namen ändern",
    use: "Er erscheint bei Ihren künftigen Kommentaren und bei Ihrer Entscheidung.",
    save: "Speichern",
    needed: "Geben Sie zuerst Ihren Namen an, damit das Team weiß, von wem das kommt.",
  },
  finish: {
    open: "Abschließen",
    question: "Wie entscheiden Sie?",
    approved: ["Freigeben", "Es kann so bleiben."],
    changesRequested: ["Änderungen anfordern", "Vorher soll noch etwas geändert werden."],
    note: "Möchten Sie etwas ergänzen? (optional)",
    sendDraft: "Meinen angefangenen Kommentar mitsenden:",
    unsentDrawing:
      "Ihre Zeichnung wurde nicht gesendet. Gehen Sie zurück und ergänzen Sie ein paar Worte, um sie zu senden.",
    stillUploading: "Sie können entscheiden, sobald die Datei vollständig angekommen ist.",
    send: "Entscheidung senden",
    sending: "Wird gesendet…",
    withdraw: "Entscheidung zurückziehen",
    outcomes: {
      approved: "Sie haben diese Version freigegeben",
      changesRequested: "Sie haben Änderungen angefordert",
      withdrawn: "Sie haben Ihre Entscheidung zurückgezogen",
    },
    told: (sender) => `${sender} wurde benachrichtigt.`,
    toldUnnamed: "Der Absender wurde benachrichtigt.",
    afterwards:
      "Sie können diese Seite schließen. Solange der Link gilt, können Sie weitere Kommentare schreiben oder Ihre Entscheidung ändern.",
    done: "Fertig",
  },
  collection: {
    label: "Sammlung",
    videos: "Dateien",
    count: (count) => plural(count, "# Datei", "# Dateien"),
    ask: "Öffnen Sie jede Datei, um sie zu kommentieren und Ihre Entscheidung mitzuteilen.",
    empty: "Hier gibt es noch keine Dateien. Sie erscheinen, sobald der Absender sie hinzufügt.",
    all: "Alle Dateien",
    previous: "Vorherige Datei",
    next: "Nächste Datei",
    position: (position, count) => `${position} von ${count}`,
    uploading: "Wird hochgeladen",
    failed: "Nicht zu öffnen",
  },
  states: {
    new: "Neu",
    commented: "Kommentiert",
    changesRequested: "Änderungen nötig",
    approved: "Freigegeben",
  },
  updates: {
    open: "E-Mail bei Antworten und neuen Versionen",
    title: "Über Antworten und neue Versionen informiert werden",
    goTo: (email) => `Die E-Mails gehen an ${email}, höchstens einmal in 15 Minuten.`,
    sendTo: (email) => `An ${email} senden`,
    codeSent: (email) => `Ein Code ist an ${email} unterwegs.`,
    hidden: "Der Absender sieht Ihre Adresse nicht.",
    label: "E-Mail-Adresse",
    confirm: "Bestätigen",
    stop: "E-Mails abbestellen",
    stopQuestion: "E-Mails zu diesem Link abbestellen?",
    stopped: ["Die E-Mails sind abbestellt", "Sie können sie auf der Seite des Links wieder anfordern."],
  },
  errors: {
    unreachable: "Der Server ist nicht erreichbar. Prüfen Sie Ihre Verbindung und versuchen Sie es erneut.",
    notReelpass:
      "Die Antwort kam nicht von dieser Website. Falls Ihr Netzwerk eine Anmeldung verlangt, melden Sie sich zuerst dort an.",
    unavailable: "Der Server kann das gerade nicht ausführen. Versuchen Sie es gleich noch einmal.",
    diskFull: "Der Speicher des Servers ist voll. Bitte informieren Sie den Absender.",
    tooLarge:
      "Das sind mehr Daten, als der Server annimmt. Kürzen Sie die Eingabe und versuchen Sie es erneut.",
    refused: (detail) =>
      `Der Server hat das abgelehnt (${detail}). Laden Sie die Seite neu und versuchen Sie es erneut.`,
    accessRanOut: "Ihr Zugang war abgelaufen. Ihr Text bleibt erhalten: Senden Sie ihn noch einmal.",
    replaced: (version) =>
      `Version ${version} hat diese Version ersetzt. Ihr Text bleibt erhalten, und Sie können ihn dort senden.`,
    commentsClosed: "Der Absender hat die Kommentare für diesen Link geschlossen.",
    notYours: "Sie können nur Ihre eigenen Kommentare ändern.",
    videoGone: "Der Absender hat diese Datei entfernt oder ersetzt.",
    commentGone: "Dieser Kommentar ist nicht mehr vorhanden.",
    idTaken:
      "Dieser Kommentar wurde bereits an anderer Stelle gesendet. Um ihn auch hier zu senden, kopieren Sie ihn, leeren Sie das Feld, laden Sie die Seite neu und fügen Sie ihn ein.",
    notWhole: "Sie können erst entscheiden, wenn die Datei vollständig da ist.",
    tooManyComments: (most) => `Über einen Link können höchstens ${most} Kommentare geschrieben werden.`,
    tooManyVerdicts: (most) => `Über einen Link können höchstens ${most} Personen entscheiden.`,
    tooManySubscribers: (most) => `Höchstens ${most} Personen können E-Mails zu einem Link erhalten.`,
    commentingTooFast: "Sie kommentieren zu schnell.",
    tooFast: "Sie senden zu viele Anfragen.",
    tooMuchMail: "Gerade wurden zu viele E-Mails gesendet.",
    tryAgain: (when) => `Versuchen Sie es ${when} erneut.`,
    noMail: "Dieser Server kann derzeit keine E-Mails senden. Bitte informieren Sie den Absender.",
    otherAddress: "E-Mails zu diesem Link können nur an die Adresse gehen, mit der Sie ihn geöffnet haben.",
    wrongCode: "Der Code ist falsch oder nicht mehr gültig. Prüfen Sie ihn oder fordern Sie einen neuen an.",
    noSubscription: "Dieses Abonnement gibt es nicht. Prüfen Sie, ob die Adresse vollständig ist.",
    badEmail: "Das ist keine E-Mail-Adresse. Prüfen Sie die Eingabe und versuchen Sie es erneut.",
    badText: (most) => `Ein Kommentar muss 1 bis ${most} Zeichen lang sein.`,
    badName: (most) => `Ein Name muss 1 bis ${most} Zeichen lang sein.`,
    badDrawing: "Die Zeichnung ist zu groß. Nehmen Sie einige Striche zurück und versuchen Sie es erneut.",
  },
};

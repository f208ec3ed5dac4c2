import { pluralsIn } from "@reelpass/shared/locale";
import type { Messages } from "./en.ts";
import * as attachments from "./wip/attachments.ts";
import * as composer from "./wip/composer.ts";
import * as list from "./wip/list.ts";
import * as player from "./wip/player.ts";
import * as report from "./wip/report.ts";

const plural = pluralsIn("fr");

export const fr: Messages = {
  close: "Fermer",
  cancel: "Annuler",
  undo: "Annuler",
  dismiss: "Masquer",
  notification: "Notification",
  failure: {
    title: "Une erreur s’est produite",
    hint: "Cette page n’a pas pu s’afficher. Le commentaire que vous écriviez est conservé. Réessayez, puis rechargez la page si cela ne suffit pas.",
    retry: "Réessayer",
    reload: "Recharger",
  },
  status: {
    captionsFailed: "Les sous-titres ne se chargent pas. La page continue d’essayer.",
    videoFailed:
      "La vidéo ne se charge pas. La page continue d’essayer. Si votre connexion fonctionne, rechargez la page ou essayez un autre navigateur.",
    unplayable: "Cette vidéo ne peut pas être lue",
    unplayableHint: "Demandez à l’expéditeur de l’envoyer à nouveau.",
    embedRefused:
      "Le site qui héberge cette vidéo ne permet pas de la lire ici. Veuillez prévenir l’expéditeur.",
    noSound: "Cette vidéo est lue sans le son, car son format audio est illisible.",
    uploading: "Cette vidéo est en cours d’envoi",
    preparing: "Préparation de la vidéo",
    progress: "Progression",
    uploaded: (done, total) => `${done} sur ${total}.`,
    willAppear: "Elle s’affichera ici automatiquement.",
    arriving: (amount) => `Cette vidéo est en cours d’envoi. Déjà reçu\u00a0: ${amount}.`,
    waitingForUpload: (amount) =>
      `La lecture attend la suite de l’envoi et reprendra automatiquement. Déjà reçu\u00a0: ${amount}.`,
  },
  ...list.fr,
  ...composer.fr,
  ...player.fr,
  ...attachments.fr,
  ...report.fr,
  transcript: {
    title: "Transcription",
    search: "Rechercher dans la transcription",
    language: "Langue",
    loading: "Chargement de la transcription…",
    lines: (count) => plural(count, "# ligne", "# lignes"),
    noMatch: "Aucune ligne ne contient ces mots.",
    tooLate: "Ces sous-titres commencent après la fin de la vidéo.",
  },
  versions: {
    label: "Version",
    name: (number) => `Version ${number}`,
    comparison: "Comparaison",
    left: "Gauche",
    right: "Droite",
    sideBySide: "Côte à côte",
    wipe: "Volet",
    soundOf: (number) => `Son de la version ${number}`,
    back: "Retour aux commentaires",
    opening: "Ouverture des deux versions",
    notPlayable: (version) =>
      `${version}\u00a0: la lecture n’est pas encore possible, la comparaison non plus.`,
  },
};

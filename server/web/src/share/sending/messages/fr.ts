import type { en } from "./en.ts";

export const fr: typeof en = {
  send: "Envoyer des fichiers",
  sendTitle: "Envoyez-nous vos fichiers",
  readers: "Seule l’équipe voit ce que vous envoyez ici.",
  notAttached: "Rien n’est joint à un commentaire.",
  drop: "Déposez des fichiers ici, ou",
  choose: "Choisir des fichiers",
  limit: (size) => `Tout type de fichier, jusqu’à ${size} chacun.`,
  start: "Envoyer",
  list: "Vos fichiers",
  queued: "En attente",
  retrying: "Interrompu. L’envoi reprendra tout seul.",
  lacksFile: "Choisissez à nouveau ce fichier pour continuer.",
  sent: "Envoyé",
  cancel: "Annuler",
  withdraw: "Retirer",
  retry: "Réessayer",
  keepOpen: "Gardez cette page ouverte jusqu’à la fin de l’envoi.",
  allSent: "L’équipe a reçu vos fichiers. Vous pouvez fermer cette page.",
  errors: {
    unreadable: "Le fichier est illisible. Si c’est un dossier, envoyez ses fichiers ou une archive ZIP.",
    stopped: "L’envoi a été arrêté avant la fin.",
    emptyFile: "Le fichier est vide.",
    uploadsOff: "L’expéditeur n’accepte plus de fichiers par ce lien.",
    overQuota: "L’équipe n’a plus de place pour ce fichier. Prévenez l’expéditeur.",
    alreadyHandled: "L’équipe a déjà ce fichier, il ne peut plus être retiré.",
    tooLarge: (size) => `Un fichier ne peut pas dépasser ${size}.`,
    overLimit: (count, size) =>
      `Ce lien est plein : il accepte jusqu’à ${count} fichiers et ${size}. Prévenez l’expéditeur.`,
  },
};

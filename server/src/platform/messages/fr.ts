import { pluralsIn } from "@reelpass/shared/locale";
import type { ServerMessages } from "./en.ts";

const plural = pluralsIn("fr");

export const fr: ServerMessages = {
  mail: {
    codeSubject: (code) => `${code} est votre code`,
    enterCode: {
      watch: "Saisissez ce code pour ouvrir ce qui a été partagé avec vous.",
      subscribe:
        "Saisissez ce code sur la page du lien pour recevoir les réponses et les nouvelles versions.",
    },
    codeTerms:
      "Il est valable une seule fois, pendant dix minutes. Si vous ne l’avez pas demandé, vous pouvez ignorer ce message.",
    backupCode: (code) =>
      `De nombreux codes ont été demandés aujourd’hui. Si celui-ci est refusé et qu’aucun autre n’arrive, saisissez ${code} à la place. Ce code de secours est valable une seule fois, pendant un jour.`,
    replied: (author, title) => `${author} a répondu sur « ${title} »`,
    repliedToGeneral: (author, title) => `${author} a répondu à un commentaire général sur « ${title} »`,
    newVersion: (version, title) => `La version ${version} de « ${title} » est disponible`,
    commentsDone: (done, total) => `Vos commentaires traités\u00a0: ${done} sur ${total}.`,
    subjectWithMore: (subject, count) =>
      `${subject}, ${plural(count, "et # autre nouveauté", "et # autres nouveautés")}`,
    more: (count) => plural(count, "Et # autre nouveauté.", "Et # autres nouveautés."),
    openVideo: "Ouvrir le lien",
    unsubscribe: "Ne plus recevoir ces e-mails",
  },
  shell: {
    opening: "Ouverture du lien",
    failed: "Cette page n’a pas fini de se charger",
    failedCause:
      "La connexion a été interrompue ou le site vient d’être mis à jour. Le commentaire que vous écriviez est conservé.",
    reload: "Recharger",
    needsScript: "Cette page nécessite JavaScript.",
  },
  notFound: {
    title: "Page introuvable",
    heading: "Il n’y a aucune page à cette adresse",
    text: "Si vous avez reçu un lien, vérifiez qu’il est complet ou redemandez-le à l’expéditeur.",
  },
};

import { pluralsIn } from "@reelpass/shared/locale";
import type { ServerMessages } from "./en.ts";

const plural = pluralsIn("es");

export const es: ServerMessages = {
  mail: {
    codeSubject: (code) => `${code} es su código`,
    enterCode: {
      watch: "Introduzca este código para abrir lo que se ha compartido con usted.",
      subscribe:
        "Introduzca este código en la página del enlace para recibir avisos de respuestas y nuevas versiones.",
    },
    codeTerms:
      "Sirve una sola vez, durante diez minutos. Si no lo ha solicitado, puede ignorar este mensaje.",
    backupCode: (code) =>
      `Hoy se han solicitado muchos códigos. Si este se rechaza y no llega otro, introduzca ${code} en su lugar. Sirve una sola vez, durante un día.`,
    replied: (author, title) => `${author} ha respondido en «${title}»`,
    repliedToGeneral: (author, title) => `${author} ha respondido a un comentario general en «${title}»`,
    newVersion: (version, title) => `La versión ${version} de «${title}» ya está disponible`,
    commentsDone: (done, total) => `Comentarios suyos marcados como hechos: ${done} de ${total}.`,
    subjectWithMore: (subject, count) =>
      `${subject} ${plural(count, "y # novedad más", "y # novedades más")}`,
    more: (count) => plural(count, "Y # novedad más.", "Y # novedades más."),
    openVideo: "Abrir el enlace",
    unsubscribe: "Dejar de recibir estos correos",
  },
  shell: {
    opening: "Abriendo el enlace",
    failed: "Esta página no ha terminado de cargarse",
    failedCause:
      "Se ha perdido la conexión o el sitio acaba de actualizarse. El comentario que estaba escribiendo se conserva.",
    reload: "Volver a cargar",
    needsScript: "Esta página necesita JavaScript.",
  },
  notFound: {
    title: "Página no encontrada",
    heading: "No hay ninguna página en esta dirección",
    text: "Si le han enviado un enlace, compruebe que esté completo o vuelva a pedírselo al remitente.",
  },
};

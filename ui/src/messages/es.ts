import { pluralsIn } from "@reelpass/shared/locale";
import type { Messages } from "./en.ts";
import * as attachments from "./wip/attachments.ts";
import * as composer from "./wip/composer.ts";
import * as list from "./wip/list.ts";
import * as player from "./wip/player.ts";
import * as report from "./wip/report.ts";

const plural = pluralsIn("es");

export const es: Messages = {
  close: "Cerrar",
  cancel: "Cancelar",
  undo: "Deshacer",
  dismiss: "Descartar",
  notification: "Notificación",
  failure: {
    title: "Algo ha salido mal",
    hint: "No se ha podido mostrar esta página. El comentario que estaba escribiendo se conserva. Inténtelo de nuevo y, si no funciona, recargue la página.",
    retry: "Reintentar",
    reload: "Recargar",
  },
  status: {
    captionsFailed: "Los subtítulos no se cargan. La página lo sigue intentando.",
    videoFailed:
      "El vídeo no se carga. La página lo sigue intentando. Si su conexión funciona, recárguela o pruebe con otro navegador.",
    unplayable: "No se puede reproducir este vídeo",
    unplayableHint: "Pida al remitente que lo suba de nuevo.",
    embedRefused: "El sitio que aloja este vídeo no lo reproduce aquí. Avise al remitente.",
    noSound: "Este vídeo se reproduce sin sonido porque no se puede leer su formato de audio.",
    uploading: "Este vídeo aún se está subiendo",
    preparing: "Preparando el vídeo para reproducirlo",
    progress: "Progreso",
    uploaded: (done, total) => `${done} de ${total}.`,
    willAppear: "Aparecerá aquí automáticamente.",
    arriving: (amount) => `Este vídeo aún se está subiendo. Recibido: ${amount}.`,
    waitingForUpload: (amount) =>
      `La reproducción espera a la subida y continuará automáticamente. Recibido: ${amount}.`,
  },
  ...list.es,
  ...composer.es,
  ...player.es,
  ...attachments.es,
  ...report.es,
  transcript: {
    title: "Transcripción",
    search: "Buscar en la transcripción",
    language: "Idioma",
    loading: "Cargando la transcripción…",
    lines: (count) => plural(count, "# línea", "# líneas"),
    noMatch: "Ninguna línea contiene esas palabras.",
    tooLate: "Estos subtítulos empiezan después del final del vídeo.",
  },
  versions: {
    label: "Versión",
    name: (number) => `Versión ${number}`,
    comparison: "Comparación",
    left: "Izquierda",
    right: "Derecha",
    sideBySide: "En paralelo",
    wipe: "Cortinilla",
    soundOf: (number) => `Sonido de la versión ${number}`,
    back: "Volver a los comentarios",
    opening: "Abriendo las dos versiones",
    notPlayable: (version) => `${version}: aún no se puede reproducir, por lo que no se puede comparar.`,
  },
};

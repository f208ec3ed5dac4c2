import type { en } from "./en.ts";

export const es: typeof en = {
  send: "Enviar archivos",
  sendTitle: "Envíenos sus archivos",
  readers: "Solo el equipo ve lo que envíe aquí.",
  notAttached: "No se adjunta a ningún comentario.",
  drop: "Suelte los archivos aquí, o",
  choose: "Elegir archivos",
  limit: (size) => `Cualquier tipo de archivo, de hasta ${size} cada uno.`,
  start: "Enviar",
  list: "Sus archivos",
  queued: "En espera",
  retrying: "En pausa. Continuará automáticamente.",
  lacksFile: "Vuelva a elegir este archivo para continuar.",
  sent: "Enviado",
  cancel: "Cancelar",
  withdraw: "Retirar",
  retry: "Reintentar",
  keepOpen: "Mantenga esta página abierta hasta que se envíe todo.",
  allSent: "El equipo ya tiene sus archivos. Puede cerrar esta página.",
  errors: {
    unreadable: "No se puede leer el archivo. Si es una carpeta, envíe sus archivos o un ZIP.",
    stopped: "El envío se detuvo antes de terminar.",
    emptyFile: "El archivo está vacío.",
    uploadsOff: "El remitente ya no acepta archivos por este enlace.",
    overQuota: "El equipo no tiene espacio para este archivo. Avise al remitente.",
    alreadyHandled: "El equipo ya tiene este archivo, así que no se puede retirar.",
    tooLarge: (size) => `Un archivo puede ocupar como máximo ${size}.`,
    overLimit: (count, size) =>
      `Este enlace está lleno: admite hasta ${count} archivos y ${size}. Avise al remitente.`,
  },
};

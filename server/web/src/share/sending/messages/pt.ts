import type { en } from "./en.ts";

export const pt: typeof en = {
  send: "Enviar arquivos",
  sendTitle: "Envie-nos seus arquivos",
  readers: "Só a equipe vê o que você envia aqui.",
  notAttached: "Nada é anexado a um comentário.",
  drop: "Solte os arquivos aqui, ou",
  choose: "Escolher arquivos",
  limit: (size) => `Qualquer tipo de arquivo, com até ${size} cada.`,
  start: "Enviar",
  list: "Seus arquivos",
  queued: "Aguardando",
  retrying: "Pausado. O envio continuará sozinho.",
  lacksFile: "Escolha este arquivo de novo para continuar.",
  sent: "Enviado",
  cancel: "Cancelar",
  withdraw: "Retirar",
  retry: "Tentar de novo",
  keepOpen: "Mantenha esta página aberta até que tudo seja enviado.",
  allSent: "A equipe recebeu seus arquivos. Você pode fechar esta página.",
  errors: {
    unreadable: "Não é possível ler o arquivo. Se for uma pasta, envie os arquivos dela ou um ZIP.",
    stopped: "O envio foi interrompido antes de terminar.",
    emptyFile: "O arquivo está vazio.",
    uploadsOff: "O remetente não aceita mais arquivos por este link.",
    overQuota: "A equipe não tem espaço para este arquivo. Avise o remetente.",
    alreadyHandled: "A equipe já tem este arquivo, por isso ele não pode ser retirado.",
    tooLarge: (size) => `Um arquivo pode ter no máximo ${size}.`,
    overLimit: (count, size) =>
      `Este link está cheio: ele aceita até ${count} arquivos e ${size}. Avise o remetente.`,
  },
};

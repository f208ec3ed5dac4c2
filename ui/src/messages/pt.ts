import { pluralsIn } from "@reelpass/shared/locale";
import type { Messages } from "./en.ts";
import * as attachments from "./wip/attachments.ts";
import * as composer from "./wip/composer.ts";
import * as list from "./wip/list.ts";
import * as player from "./wip/player.ts";
import * as report from "./wip/report.ts";

const plural = pluralsIn("pt");

export const pt: Messages = {
  close: "Fechar",
  cancel: "Cancelar",
  undo: "Desfazer",
  dismiss: "Dispensar",
  notification: "Notificação",
  failure: {
    title: "Algo deu errado",
    hint: "Não foi possível mostrar esta página. O comentário que você estava escrevendo foi mantido. Tente novamente e, se não resolver, recarregue a página.",
    retry: "Tentar novamente",
    reload: "Recarregar",
  },
  status: {
    captionsFailed: "As legendas não estão carregando. A página continua tentando.",
    videoFailed:
      "O vídeo não está carregando. A página continua tentando. Se a sua conexão estiver boa, recarregue a página ou use outro navegador.",
    unplayable: "Não é possível reproduzir este vídeo",
    unplayableHint: "Peça ao remetente que o envie novamente.",
    embedRefused: "O site que hospeda este vídeo não o reproduz aqui. Avise o remetente.",
    noSound: "Este vídeo é reproduzido sem som, pois não é possível ler o formato do áudio.",
    uploading: "Este vídeo ainda está sendo enviado",
    preparing: "Preparando o vídeo para reprodução",
    progress: "Progresso",
    uploaded: (done, total) => `${done} de ${total}.`,
    willAppear: "Ele aparecerá aqui automaticamente.",
    arriving: (amount) => `Este vídeo ainda está sendo enviado. Recebido: ${amount}.`,
    waitingForUpload: (amount) =>
      `A reprodução aguarda o envio e continuará automaticamente. Recebido: ${amount}.`,
  },
  ...list.pt,
  ...composer.pt,
  ...player.pt,
  ...attachments.pt,
  ...report.pt,
  transcript: {
    title: "Transcrição",
    search: "Pesquisar na transcrição",
    language: "Idioma",
    loading: "Carregando a transcrição…",
    lines: (count) => plural(count, "# linha", "# linhas"),
    noMatch: "Nenhuma linha contém essas palavras.",
    tooLate: "Estas legendas começam depois do fim do vídeo.",
  },
  versions: {
    label: "Versão",
    name: (number) => `Versão ${number}`,
    comparison: "Comparação",
    left: "Esquerda",
    right: "Direita",
    sideBySide: "Lado a lado",
    wipe: "Cortina",
    soundOf: (number) => `Áudio da versão ${number}`,
    back: "Voltar aos comentários",
    opening: "Abrindo as duas versões",
    notPlayable: (version) => `${version}: ainda não pode ser reproduzida, por isso não é possível comparar.`,
  },
};

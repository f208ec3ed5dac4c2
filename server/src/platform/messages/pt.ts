import { pluralsIn } from "@reelpass/shared/locale";
import type { ServerMessages } from "./en.ts";

const plural = pluralsIn("pt");

export const pt: ServerMessages = {
  mail: {
    codeSubject: (code) => `${code} é o seu código`,
    enterCode: {
      watch: "Digite este código para abrir o que foi compartilhado com você.",
      subscribe: "Digite este código na página do link para receber avisos de respostas e novas versões.",
    },
    codeTerms:
      "Ele vale uma única vez, por dez minutos. Se você não o solicitou, pode ignorar esta mensagem.",
    backupCode: (code) =>
      `Muitos códigos foram solicitados hoje. Se este for recusado e nenhum outro chegar, digite ${code} no lugar dele. Esse vale uma única vez, por um dia.`,
    replied: (author, title) => `${author} respondeu em “${title}”`,
    repliedToGeneral: (author, title) => `${author} respondeu a um comentário geral em “${title}”`,
    newVersion: (version, title) => `A versão ${version} de “${title}” já está disponível`,
    commentsDone: (done, total) => `Seus comentários marcados como feitos: ${done} de ${total}.`,
    subjectWithMore: (subject, count) =>
      `${subject} ${plural(count, "e mais # novidade", "e mais # novidades")}`,
    more: (count) => plural(count, "E mais # novidade.", "E mais # novidades."),
    openVideo: "Abrir o link",
    unsubscribe: "Parar de receber estes e-mails",
  },
  shell: {
    opening: "Abrindo o link",
    failed: "Esta página não terminou de carregar",
    failedCause:
      "A conexão caiu ou o site acabou de ser atualizado. O comentário que você estava escrevendo foi guardado.",
    reload: "Recarregar",
    needsScript: "Esta página precisa de JavaScript.",
  },
  notFound: {
    title: "Página não encontrada",
    heading: "Não há nenhuma página neste endereço",
    text: "Se você recebeu um link, verifique se ele está completo ou peça-o novamente ao remetente.",
  },
};

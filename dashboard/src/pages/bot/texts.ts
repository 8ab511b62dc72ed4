import type { ActionKind, BotState } from "@contract";
import { defineTexts } from "@/i18n/texts";

export const botStateNames = defineTexts<Record<BotState, string>>(
  { RUNNING: "Running", STOPPED: "Stopped", RESTARTING: "Restarting", OFFLINE: "Offline" },
  { RUNNING: "En marche", STOPPED: "Arrêté", RESTARTING: "Redémarrage", OFFLINE: "Hors ligne" },
);

export const botStateHints = defineTexts<Record<BotState, string>>(
  {
    RUNNING: "It answers commands and keeps Discord up to date.",
    STOPPED: "It keeps ranks in sync, and answers only /bot and /dashboard. What it owes waits.",
    RESTARTING: "It is reloading the settings, registering its commands and reconciling the server.",
    OFFLINE: "It isn’t reporting. Whoever hosts Ruche should check its process. What it owes waits.",
  },
  {
    RUNNING: "Il répond aux commandes et tient Discord à jour.",
    STOPPED: "Il synchronise les rangs et ne répond qu’à /bot et /dashboard. Le reste attend.",
    RESTARTING: "Il recharge les réglages, enregistre ses commandes et resynchronise le serveur.",
    OFFLINE:
      "Il ne donne plus de nouvelles. La personne qui héberge Ruche doit vérifier son processus. Ses tâches attendent.",
  },
);

export const actionKindNames = defineTexts<Record<ActionKind, string>>(
  {
    SYNC_FORUM: "Update a forum",
    SYNC_POST: "Update a post",
    CHANGE_ROLES: "Change roles",
    SEND_NOTICE: "Send a private message",
    POST_LOG: "Post in the log channel",
    SYNC_ALERTS: "Alert the staff",
    DELETE_MESSAGE: "Delete a message",
    SYNC_BOT_ROLES: "Give reward roles",
    SYNC_SANCTION: "Apply a sanction",
    CHECK_SANCTION: "Check a sanction",
    SYNC_CONFINEMENT: "Set up the jail and the ban role",
    SYNC_VILLAGE: "Update the village",
    SYNC_SPACE: "Update a space",
    ANNOUNCE: "Post an announcement",
    REMOVE_MESSAGE: "Remove or move a message",
    EDIT_MESSAGE: "Take an erased name out of a message",
    SEND_EMAIL: "Send an e-mail",
  },
  {
    SYNC_FORUM: "Mettre à jour un forum",
    SYNC_POST: "Mettre à jour un post",
    CHANGE_ROLES: "Changer des rôles",
    SEND_NOTICE: "Envoyer un message privé",
    POST_LOG: "Écrire dans le salon du journal",
    SYNC_ALERTS: "Alerter l’équipe",
    DELETE_MESSAGE: "Supprimer un message",
    SYNC_BOT_ROLES: "Donner les rôles de récompense",
    SYNC_SANCTION: "Appliquer une sanction",
    CHECK_SANCTION: "Vérifier une sanction",
    SYNC_CONFINEMENT: "Préparer la prison et le rôle de ban",
    SYNC_VILLAGE: "Mettre à jour le village",
    SYNC_SPACE: "Mettre à jour un espace",
    ANNOUNCE: "Publier une annonce",
    REMOVE_MESSAGE: "Retirer ou déplacer un message",
    EDIT_MESSAGE: "Retirer un nom effacé d’un message",
    SEND_EMAIL: "Envoyer un e-mail",
  },
);

export const t = defineTexts(
  {
    subtitle: "What it is doing in this community, and what it still owes Discord.",
    start: "Start",
    stop: "Stop",
    restart: "Restart",
    asked: {
      START: "The bot is asked to start.",
      STOP: "The bot is asked to stop.",
      RESTART: "The bot is asked to restart.",
    },
    stopTitle: "Stop the bot?",
    adminsOnly: "Only admins start and stop it.",
    seen: "Last report",
    latency: "Latency",
    states: { FAILED: "Failed", UNDELIVERABLE: "Undelivered", PENDING: "Waiting" },
    none: { FAILED: "Nothing has failed", UNDELIVERABLE: "Every notice was delivered", PENDING: "Nothing is waiting" },
    missing: (names: string) => `The bot lacks permissions in Discord: ${names}. Give them to its role.`,
    cannotRead:
      "The bot may not read messages, so prefix commands and threads opened by hand are off. Turn on the Message Content intent in Discord’s developer portal.",
    actions: "Actions in Discord",
    action: "Action",
    about: "About",
    tries: "Tries",
    caseNumber: (number: number) => `Case #${number}`,
    retried: "The bot will try again.",
    errors: "Error log",
  },
  {
    subtitle: "Ce qu’il fait dans cette communauté, et ce qu’il lui reste à faire dans Discord.",
    start: "Démarrer",
    stop: "Arrêter",
    restart: "Redémarrer",
    asked: { START: "Le démarrage est demandé.", STOP: "L’arrêt est demandé.", RESTART: "Le redémarrage est demandé." },
    stopTitle: "Arrêter le bot ?",
    adminsOnly: "Seuls les admins le démarrent et l’arrêtent.",
    seen: "Dernier signe de vie",
    latency: "Latence",
    states: { FAILED: "Échouées", UNDELIVERABLE: "Non remises", PENDING: "En attente" },
    none: { FAILED: "Rien n’a échoué", UNDELIVERABLE: "Tous les avis ont été remis", PENDING: "Rien n’attend" },
    missing: (names) => `Il manque des permissions au bot dans Discord : ${names}. Donne-les à son rôle.`,
    cannotRead:
      "Le bot ne peut pas lire les messages : les commandes à préfixe et les fils ouverts à la main sont désactivés. Active l’intent Message Content dans le portail développeur de Discord.",
    actions: "Actions dans Discord",
    action: "Action",
    about: "Concerne",
    tries: "Essais",
    caseNumber: (number) => `Dossier nº ${number}`,
    retried: "Le bot va réessayer.",
    errors: "Journal des erreurs",
  },
);

/** The permissions that the bot needs, as Discord's settings call them. */
const permissionNames: Partial<Record<string, string>> = defineTexts(
  {
    VIEW_CHANNEL: "View Channels",
    MANAGE_CHANNELS: "Manage Channels",
    MANAGE_ROLES: "Manage Roles",
    SEND_MESSAGES: "Send Messages",
    SEND_MESSAGES_IN_THREADS: "Send Messages in Threads",
    EMBED_LINKS: "Embed Links",
    ATTACH_FILES: "Attach Files",
    READ_MESSAGE_HISTORY: "Read Message History",
    MANAGE_THREADS: "Manage Threads",
    MANAGE_MESSAGES: "Manage Messages",
    MODERATE_MEMBERS: "Moderate Members",
    BAN_MEMBERS: "Ban Members",
    CONNECT: "Connect",
  },
  {
    VIEW_CHANNEL: "Voir les salons",
    MANAGE_CHANNELS: "Gérer les salons",
    MANAGE_ROLES: "Gérer les rôles",
    SEND_MESSAGES: "Envoyer des messages",
    SEND_MESSAGES_IN_THREADS: "Envoyer des messages dans les fils",
    EMBED_LINKS: "Intégrer des liens",
    ATTACH_FILES: "Joindre des fichiers",
    READ_MESSAGE_HISTORY: "Voir les anciens messages",
    MANAGE_THREADS: "Gérer les fils",
    MANAGE_MESSAGES: "Gérer les messages",
    MODERATE_MEMBERS: "Exclure temporairement des membres",
    BAN_MEMBERS: "Bannir des membres",
    CONNECT: "Se connecter",
  },
);

export function describePermissions(names: string[]): string {
  const spelled = (name: string) => name.charAt(0) + name.slice(1).toLowerCase().replaceAll("_", " ");
  return names.map((name) => permissionNames[name] ?? spelled(name)).join(", ");
}

import type { TokenScope } from "@contract";
import { defineTexts } from "@/i18n/texts";

export const general = defineTexts(
  {
    title: "Language, time zone and channels",
    locale: "Community’s language",
    localeHint: "That of posts and of the log channel.",
    timeZone: "Time zone",
    timeZoneHint: "Days, weeks and seasons follow it.",
    log: "Log channel",
    logHint: "Where the bot posts what staff should know.",
    noLog: "None",
    alert: "Alert channel",
    alertHint: "Where the bot calls staff to a case.",
    noAlert: "The log channel",
    saveAnyway: "Save anyway",
    risks: {
      readable: (channel: string) =>
        `Members can read ${channel}. They would see what is meant for staff, such as reports and the reasons for sanctions. Choose a channel that only staff read.`,
      hidden: (channel: string) =>
        `The bot can’t view ${channel}, so it can’t post there. In Discord, add the bot to that channel’s permissions.`,
      unknown: (channel: string) => `Ruche doesn’t know who can read ${channel}. Check in Discord that only staff do.`,
    },
  },
  {
    title: "Langue, fuseau horaire et salons",
    locale: "Langue de la communauté",
    localeHint: "Celle des posts et du salon du journal.",
    timeZone: "Fuseau horaire",
    timeZoneHint: "Les jours, les semaines et les saisons le suivent.",
    log: "Salon du journal",
    logHint: "Le bot y poste ce que l’équipe doit savoir.",
    noLog: "Aucun",
    alert: "Salon des alertes",
    alertHint: "Le bot y appelle l’équipe sur un dossier.",
    noAlert: "Le salon du journal",
    saveAnyway: "Enregistrer quand même",
    risks: {
      readable: (channel) =>
        `Des membres peuvent lire ${channel}. Ils y verraient ce qui est réservé à l’équipe, comme les signalements et les motifs des sanctions. Choisis un salon que seule l’équipe lit.`,
      hidden: (channel) =>
        `Le bot ne voit pas ${channel} et ne peut donc pas y poster. Dans Discord, ajoute le bot aux permissions de ce salon.`,
      unknown: (channel) =>
        `Ruche ne sait pas qui peut lire ${channel}. Vérifie dans Discord que seule l’équipe le peut.`,
    },
  },
);

export const roles = defineTexts(
  {
    about:
      "A member’s rank is the highest that their roles give. Make @everyone give Member to open the library to all.",
    role: "Role",
    rank: "Rank given",
    noRank: "None",
    administrator: "Admin, by its Discord permission",
    maySanction: "May sanction",
    sanctionHint: "Its holders give and lift sanctions as moderators do.",
    none: "The bot hasn’t sent the roles yet",
  },
  {
    about:
      "Le rang d’un membre est le plus haut que donnent ses rôles. Fais donner Membre à @everyone pour ouvrir la bibliothèque à tous.",
    role: "Rôle",
    rank: "Rang donné",
    noRank: "Aucun",
    administrator: "Admin, par sa permission Discord",
    maySanction: "Peut sanctionner",
    sanctionHint: "Ses titulaires donnent et lèvent des sanctions comme les modérateurs.",
    none: "Le bot n’a pas encore transmis les rôles",
  },
);

export const tokens = defineTexts(
  {
    about: "A token lets a program use the API with its member’s rights.",
    explorer: "Open the API explorer",
    add: "New token",
    create: "Create",
    nameHint: "What it is for.",
    scope: "Rights",
    none: "No token",
    secret: "Your new token",
    secretHint: "Copy it now: it can’t be shown again.",
    lost: "The token was made, but its secret was lost on the way. Revoke it and make another.",
    copy: "Copy",
    copied: "Copied.",
    copyByHand: "Select the token and copy it by hand.",
    revoke: "Revoke",
    revokeOf: (name: string) => `Revoke ${name}`,
    revokeHint: "Whatever uses it stops working at once, and for good.",
    revoked: "The token is revoked.",
  },
  {
    about: "Un jeton permet à un programme d’utiliser l’API avec les droits de son membre.",
    explorer: "Ouvrir l’explorateur d’API",
    add: "Nouveau jeton",
    create: "Créer",
    nameHint: "Ce à quoi il sert.",
    scope: "Droits",
    none: "Aucun jeton",
    secret: "Ton nouveau jeton",
    secretHint: "Copie-le maintenant : il ne pourra plus être affiché.",
    lost: "Le jeton a été créé, mais son secret s’est perdu en route. Révoque-le et crées-en un autre.",
    copy: "Copier",
    copied: "Copié.",
    copyByHand: "Sélectionne le jeton et copie-le à la main.",
    revoke: "Révoquer",
    revokeOf: (name) => `Révoquer ${name}`,
    revokeHint: "Ce qui l’utilise cesse aussitôt de fonctionner, définitivement.",
    revoked: "Le jeton est révoqué.",
  },
);

export const scopeNames = defineTexts<Record<TokenScope, string>>(
  {
    READ: "Read only",
    MEMBER: "Read and write",
  },
  {
    READ: "Lecture seule",
    MEMBER: "Lecture et écriture",
  },
);

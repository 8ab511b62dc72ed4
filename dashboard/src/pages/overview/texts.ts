import type { Figure } from "@contract";
import { formatNumber, plural } from "@/i18n/format";
import { defineTexts } from "@/i18n/texts";

export const figureNames = defineTexts<Record<Figure, string>>(
  {
    SHARES: "Shares",
    VOTES: "Votes",
    ACTIVE_MEMBERS: "Active members",
    XP_GIVEN: "XP given",
    REPORTS: "Reports",
    REPORTS_HANDLED: "Reports handled",
    SANCTIONS: "Sanctions",
  },
  {
    SHARES: "Partages",
    VOTES: "Votes",
    ACTIVE_MEMBERS: "Membres actifs",
    XP_GIVEN: "XP distribuée",
    REPORTS: "Signalements",
    REPORTS_HANDLED: "Signalements traités",
    SANCTIONS: "Sanctions",
  },
);

export const t = defineTexts(
  {
    attention: "Needs attention",
    calm: "All is calm in the hive",
    allMissed: "See them all",
    calmHint: "No case or appeal is waiting, and the bot is working.",
    cases: (count: number) => `${plural(count, "case")} to review`,
    oldest: "The oldest was opened",
    appeals: (count: number) => `${plural(count, "appeal")} to answer`,
    bot: (state: string) => `Bot: ${state.toLowerCase()}`,
    permissions: "Missing permissions",
    failedSanctions: (count: number) => `${plural(count, "sanction")} refused by Discord in 7 days`,
    failedAction: (name: string) => `Failed: ${name.toLowerCase()}`,
    moreFailed: (count: number) => plural(count, "more failed action"),
    now: "Right now",
    resources: "Resources shared",
    reportsOpen: "Open reports",
    activeWeek: "Active in 7 days",
    running: "Sanctions in force",
    undelivered: "Unsent notices",
    trends: "Activity",
    period: "Period",
    days: (count: number) => `${count} days`,
    votesSubtitle: "The votes that count, latest first. Those on your own resources are left out.",
    noVotes: "No vote in this period",
    vote: "Vote",
    votes: { USEFUL: "Useful", USELESS: "Useless" },
    resource: "Resource",
    ledger: "XP ledger",
    ledgerSubtitle: "Every change of XP, latest first.",
    noEntries: "No XP moved in this period",
    detail: "Detail",
    rows: (count: number) => plural(count, "row"),
  },
  {
    attention: "À traiter",
    calm: "Tout est calme dans la ruche",
    allMissed: "Toutes les voir",
    calmHint: "Aucun dossier ni appel n’attend, et le bot travaille.",
    cases: (count) => `${plural(count, "dossier")} à examiner`,
    oldest: "Le plus ancien a été ouvert",
    appeals: (count) => `${plural(count, "appel")} sans réponse`,
    bot: (state) => `Bot : ${state.toLowerCase()}`,
    permissions: "Permissions manquantes",
    failedSanctions: (count) => `${plural(count, "sanction refusée", "sanctions refusées")} par Discord en 7 jours`,
    failedAction: (name) => `Échec : ${name.toLowerCase()}`,
    moreFailed: (count) => plural(count, "autre action échouée", "autres actions échouées"),
    now: "En ce moment",
    resources: "Ressources partagées",
    reportsOpen: "Signalements ouverts",
    activeWeek: "Actifs sur 7 jours",
    running: "Sanctions en cours",
    undelivered: "Avis non remis",
    trends: "Activité",
    period: "Période",
    days: (count) => `${count} jours`,
    votesSubtitle:
      "Les votes qui comptent, du plus récent au plus ancien. Ceux sur tes propres ressources n’y figurent pas.",
    noVotes: "Aucun vote sur cette période",
    vote: "Vote",
    votes: { USEFUL: "Utile", USELESS: "Inutile" },
    resource: "Ressource",
    ledger: "Registre d’XP",
    ledgerSubtitle: "Chaque mouvement d’XP, du plus récent au plus ancien.",
    noEntries: "Aucun mouvement d’XP sur cette période",
    detail: "Détail",
    rows: (count) => plural(count, "ligne"),
  },
);

/** Why a figure isn't the number of rows that it opens. */
export const gaps = defineTexts(
  {
    open: (reports: number, cases: number) =>
      `${plural(reports, "open report")}, in ${plural(cases, "case")}. A case gathers the reports on one target; one of cheating has none.`,
    handled: (reports: number, cases: number) =>
      `${plural(reports, "report")} handled, in ${plural(cases, "case")}. A case gathers the reports on one target; one of cheating has none.`,
    given: (given: number, others: number) =>
      `${plural(given, "sanction")} given. The list also has ${formatNumber(others)} that failed or went to a hearing.`,
    jail: "“In jail” counts members. Someone who is jailed twice over has two rows here.",
    warnings:
      "The count of warnings leaves out sanctions that failed, went to a hearing, were overturned or came before a reset. Imported warnings count, but have no row.",
    warned:
      "“Active warnings” adds up the counts of every ladder. This list shows one ladder, with a row for each member.",
    votes: (votes: number, hidden: number) =>
      `${plural(votes, "vote")} in all. The list leaves out ${formatNumber(hidden)} on your own resources.`,
    reports: (reports: number, hidden: number) =>
      `${plural(reports, "report")} in all. The list leaves out ${formatNumber(hidden)} about you.`,
    xp: (xp: number) =>
      `${formatNumber(xp)} XP given: the gains less the losses. Imported and carried-over XP is listed, but not counted. What others gained or lost over your own content is counted, but not listed.`,
    actions: (actions: number, hidden: number) =>
      `${plural(actions, "action")} in all. The list leaves out ${formatNumber(hidden)} about your own content.`,
  },
  {
    open: (reports, cases) =>
      `${plural(reports, "signalement ouvert", "signalements ouverts")}, dans ${plural(cases, "dossier")}. Un dossier réunit les signalements d’une même cible ; un dossier de triche n’en a aucun.`,
    handled: (reports, cases) =>
      `${plural(reports, "signalement traité", "signalements traités")}, dans ${plural(cases, "dossier")}. Un dossier réunit les signalements d’une même cible ; un dossier de triche n’en a aucun.`,
    given: (given, others) =>
      `${plural(given, "sanction donnée", "sanctions données")}. La liste en montre aussi ${formatNumber(others)} en échec ou en renvoi vers une audience.`,
    jail: "« En prison » compte des membres. Quelqu’un qui y est à deux titres a deux lignes ici.",
    warnings:
      "Le compteur d’avertissements ignore les sanctions échouées, renvoyées en audience, annulées en appel ou antérieures à une remise à zéro. Les avertissements importés comptent, mais n’ont pas de ligne.",
    warned:
      "« Avertissements actifs » additionne les compteurs de toutes les échelles. Cette liste en montre une seule, avec une ligne par membre.",
    votes: (votes, hidden) =>
      `${plural(votes, "vote")} au total. La liste en omet ${formatNumber(hidden)} sur tes propres ressources.`,
    reports: (reports, hidden) =>
      `${plural(reports, "signalement")} au total. La liste en omet ${formatNumber(hidden)} à ton sujet.`,
    xp: (xp) =>
      `${formatNumber(xp)} XP distribuée : les gains moins les pertes. L’XP importée ou reportée est listée, mais pas comptée. Ce que d’autres ont gagné ou perdu à propos de tes contenus est compté, mais pas listé.`,
    actions: (actions, hidden) =>
      `${plural(actions, "action")} au total. La liste en omet ${formatNumber(hidden)} au sujet de tes propres contenus.`,
  },
);

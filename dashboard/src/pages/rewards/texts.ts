import type { QuestPeriod } from "@contract";
import { formatNumber } from "@/i18n/format";
import { defineTexts } from "@/i18n/texts";

export const t = defineTexts(
  {
    quests: "Quests",
    noMember: "You aren’t in this community",
    noQuests: "No quest for now",
    ends: "Ends",
    done: "Done",
    level: "Level",
    grade: (level: number) => `Level ${level} grade`,
    balance: "Balance to invest",
    cost: (level: number) => `Cost of level ${level}`,
    missing: (xp: number) => `${formatNumber(xp)} XP to go`,
    covered: "Your balance covers it",
    percent: (value: number, target: number) => `${value}% (goal: ${target}%)`,
    totalXP: "Total XP",
    seasonXP: "XP this season",
    position: "Position",
    place: (n: number) => `#${n}`,
    podium: (place: number, season: string) => `#${place} of season ${season}`,
    toward: (level: number) => `Toward level ${level}`,
    investHint: "Investing XP in a level lowers neither your total nor your position.",
    levelUp: "Level up",
    levelUpAll: "Invest everything",
    reached: (level: number) => `You have reached level ${level}!`,
    badges: "Badges",
    noBadges: "No badge yet",
    nextBadges: "Badges to earn",
    allEarned: "You have every badge",
    showAll: (n: number) => `Show all ${formatNumber(n)}`,
    showNearest: "Show the nearest",
    preferences: "Preferences",
    saved: "Your preferences are saved.",
    leaderboard: "Leaderboard",
    thisSeason: "This season",
    allTime: "All time",
    pastSeasons: "Past seasons",
    season: "Season",
    seasonName: (year: string, quarter: string) => `Q${quarter} ${year}`,
    nobody: "Nobody is on this board yet",
    you: "You",
    yourPlace: "Your place",
    unranked: "You aren’t on this board.",
    hidden: "You have chosen to stay off the leaderboards.",
  },
  {
    quests: "Quêtes",
    noMember: "Tu n’es pas dans cette communauté",
    noQuests: "Aucune quête pour le moment",
    ends: "Fin",
    done: "Accomplie",
    level: "Niveau",
    grade: (level) => `Grade du niveau ${level}`,
    balance: "Solde à investir",
    cost: (level) => `Coût du niveau ${level}`,
    missing: (xp) => `Il te manque ${formatNumber(xp)} XP`,
    covered: "Ton solde suffit",
    percent: (value, target) => `${value} % (objectif : ${target} %)`,
    totalXP: "XP totale",
    seasonXP: "XP cette saison",
    position: "Position",
    place: (n) => `n° ${n}`,
    podium: (place, season) => `n° ${place} de la saison ${season}`,
    toward: (level) => `Vers le niveau ${level}`,
    investHint: "Investir de l’XP dans un niveau ne baisse ni ton total ni ta position.",
    levelUp: "Monter d’un niveau",
    levelUpAll: "Tout investir",
    reached: (level) => `Te voilà au niveau ${level} !`,
    badges: "Badges",
    noBadges: "Pas encore de badge",
    nextBadges: "Badges à gagner",
    allEarned: "Tu as tous les badges",
    showAll: (n) => `Afficher les ${formatNumber(n)}`,
    showNearest: "Afficher les plus proches",
    preferences: "Préférences",
    saved: "Tes préférences sont enregistrées.",
    leaderboard: "Classement",
    thisSeason: "Cette saison",
    allTime: "Depuis le début",
    pastSeasons: "Saisons passées",
    season: "Saison",
    seasonName: (year, quarter) => `T${quarter} ${year}`,
    nobody: "Personne ne figure encore à ce classement",
    you: "Toi",
    yourPlace: "Ta place",
    unranked: "Tu ne figures pas à ce classement.",
    hidden: "Tu as choisi de ne pas figurer aux classements.",
  },
);

export const periodNames = defineTexts<Record<QuestPeriod, string>>(
  {
    DAY: "Today",
    WEEK: "This week",
    MONTH: "This month",
  },
  {
    DAY: "Aujourd’hui",
    WEEK: "Cette semaine",
    MONTH: "Ce mois-ci",
  },
);

export const preferenceNames = defineTexts(
  {
    autoLevelUp: "Level up as soon as my XP covers it",
    muteRewards: "Send me no private message about rewards",
    hideFromLeaderboard: "Keep me off the leaderboards",
  },
  {
    autoLevelUp: "Monter de niveau dès que mon XP le permet",
    muteRewards: "Ne pas m’envoyer de message privé pour les récompenses",
    hideFromLeaderboard: "Ne pas figurer aux classements",
  },
);

/** "Q2 2027", from a season's key. */
export function seasonName(key: string): string {
  const [year = "", quarter = ""] = key.split("-Q");
  return t.seasonName(year, quarter);
}

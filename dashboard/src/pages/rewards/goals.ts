import type { Measure } from "@contract";
import { formatNumber } from "@/i18n/format";
import { defineTexts } from "@/i18n/texts";

const asks = defineTexts<Record<Measure, [many: string, one?: string]>>(
  {
    SHARES: ["Share # resources", "Share a resource"],
    USEFUL_VOTES_GIVEN: ["Vote “Useful” on # resources", "Vote “Useful” on a resource"],
    USEFUL_VOTES_RECEIVED: ["Get # “Useful” votes", "Get a “Useful” vote"],
    CLEAN_RESOURCES: [
      "Share # resources that get “Useful” votes and no “Useless” one",
      "Share a resource that gets “Useful” votes and no “Useless” one",
    ],
    USELESS_VOTES_ON_REMOVED: [
      "Vote “Useless” on # resources that staff then remove",
      "Vote “Useless” on a resource that staff then remove",
    ],
    REPORTS_UPHELD: ["Make # reports that staff uphold", "Make a report that staff uphold"],
    HIGH_PRIORITY_REPORTS_UPHELD: [
      "Make # high-priority reports that staff uphold",
      "Make a high-priority report that staff uphold",
    ],
    XP_EARNED: ["Earn # XP"],
    ACTIVE_DAYS: ["Write or share on # different days", "Write or share on one day"],
    SUGGESTIONS_APPROVED: ["Make # suggestions that an admin approves", "Make a suggestion that an admin approves"],
    WEEKLY_QUESTS_PERCENT: ["Complete #% of the month’s weekly quests"],
    CLEAN_STREAK: ["Share # resources in a row with no “Useless” vote", "Share a resource with no “Useless” vote"],
    BEST_RESOURCE: ["Get # “Useful” votes on one resource", "Get a “Useful” vote on one resource"],
    UPHELD_STREAK: [
      "Have # reports upheld with no unjustified one since",
      "Have a report upheld with no unjustified one since",
    ],
    ACTIVE_STREAK: ["Write or share on # days in a row", "Write or share on one day"],
    LEVEL: ["Reach level #"],
    TAGS_ADOPTED: ["Create # tags that other members use", "Create a tag that another member uses"],
  },
  {
    SHARES: ["Partage # ressources", "Partage une ressource"],
    USEFUL_VOTES_GIVEN: ["Vote « Utile » sur # ressources", "Vote « Utile » sur une ressource"],
    USEFUL_VOTES_RECEIVED: ["Reçois # votes « Utile »", "Reçois un vote « Utile »"],
    CLEAN_RESOURCES: [
      "Partage # ressources jugées utiles, sans aucun vote « Inutile »",
      "Partage une ressource jugée utile, sans aucun vote « Inutile »",
    ],
    USELESS_VOTES_ON_REMOVED: [
      "Vote « Inutile » sur # ressources que l’équipe retire ensuite",
      "Vote « Inutile » sur une ressource que l’équipe retire ensuite",
    ],
    REPORTS_UPHELD: ["Fais # signalements que l’équipe retient", "Fais un signalement que l’équipe retient"],
    HIGH_PRIORITY_REPORTS_UPHELD: [
      "Fais # signalements prioritaires que l’équipe retient",
      "Fais un signalement prioritaire que l’équipe retient",
    ],
    XP_EARNED: ["Gagne # XP"],
    ACTIVE_DAYS: ["Écris ou partage # jours différents", "Écris ou partage au moins un jour"],
    SUGGESTIONS_APPROVED: ["Fais # suggestions qu’un admin approuve", "Fais une suggestion qu’un admin approuve"],
    WEEKLY_QUESTS_PERCENT: ["Accomplis # % des quêtes hebdomadaires du mois"],
    CLEAN_STREAK: [
      "Partage # ressources d’affilée sans vote « Inutile »",
      "Partage une ressource sans vote « Inutile »",
    ],
    BEST_RESOURCE: [
      "Reçois # votes « Utile » sur une même ressource",
      "Reçois un vote « Utile » sur une même ressource",
    ],
    UPHELD_STREAK: [
      "Enchaîne # signalements retenus, sans aucun injustifié",
      "Enchaîne un signalement retenu, sans aucun injustifié",
    ],
    ACTIVE_STREAK: ["Écris ou partage # jours d’affilée", "Écris ou partage au moins un jour"],
    LEVEL: ["Atteins le niveau #"],
    TAGS_ADOPTED: ["Crée # tags que d’autres membres reprennent", "Crée un tag qu’un autre membre reprend"],
  },
);

export const measures = Object.keys(asks) as Measure[];

/** What a quest or a badge asks: "Share 3 resources". Without a target, N stands for it. */
export function describeGoal({ measure, target }: { measure: Measure; target?: number }): string {
  const [many, one = many] = asks[measure];
  return (target === 1 ? one : many).replace("#", target === undefined ? "N" : formatNumber(target));
}

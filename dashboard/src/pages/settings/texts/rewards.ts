import type { QuestPeriod, SuggestionStatus } from "@contract";
import { defineTexts } from "@/i18n/texts";

export const goals = defineTexts(
  {
    about: "Those who have already reached a target are paid at once. What was paid stays paid.",
    addQuest: "New quest",
    addBadge: "New badge",
    none: "There is none",
    goal: "Goal",
    target: "Target",
    xp: "Reward in XP",
    period: "Period",
    enabled: "Enabled",
    disabled: "Disabled",
  },
  {
    about: "Ceux qui ont déjà atteint un objectif sont payés aussitôt. Ce qui a été payé le reste.",
    addQuest: "Nouvelle quête",
    addBadge: "Nouveau badge",
    none: "Il n’y en a pas",
    goal: "Objectif",
    target: "Cible",
    xp: "Récompense en XP",
    period: "Période",
    enabled: "Activé",
    disabled: "Désactivé",
  },
);

export const periodNames = defineTexts<Record<QuestPeriod, string>>(
  {
    DAY: "Daily",
    WEEK: "Weekly",
    MONTH: "Monthly",
  },
  {
    DAY: "Quotidienne",
    WEEK: "Hebdomadaire",
    MONTH: "Mensuelle",
  },
);

export const suggestions = defineTexts(
  {
    about: "Members suggest features with /suggest. An approved one counts toward a badge.",
    status: "Status",
    none: "No suggestion here",
    approve: "Approve",
    reject: "Reject",
    answer: "Answer (optional)",
    decided: "Its author will be told.",
  },
  {
    about: "Les membres proposent des idées avec /suggérer. Une idée approuvée compte pour un badge.",
    status: "Statut",
    none: "Aucune suggestion ici",
    approve: "Approuver",
    reject: "Refuser",
    answer: "Réponse (facultative)",
    decided: "Son auteur va être prévenu.",
  },
);

export const suggestionStatusNames = defineTexts<Record<SuggestionStatus, string>>(
  {
    PENDING: "Waiting",
    APPROVED: "Approved",
    REJECTED: "Rejected",
  },
  {
    PENDING: "En attente",
    APPROVED: "Approuvées",
    REJECTED: "Refusées",
  },
);

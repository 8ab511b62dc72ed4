import type { Priority } from "@contract";
import { defineTexts } from "@/i18n/texts";

export const reports = defineTexts(
  {
    about: "Staff are alerted when one category of a case reaches its threshold.",
    add: "New category",
    none: "No report category",
    priority: "Priority",
    priorityHint: "A high one goes first in the queue, and the author isn’t told.",
    threshold: "Threshold",
    retired: "Retired",
    retiredHint: "It takes no new report.",
  },
  {
    about: "L’équipe est alertée quand une catégorie d’un dossier atteint son seuil.",
    add: "Nouvelle catégorie",
    none: "Aucune catégorie de signalement",
    priority: "Priorité",
    priorityHint: "Une priorité haute passe en tête de file, et l’auteur n’est pas prévenu.",
    threshold: "Seuil",
    retired: "Retirée",
    retiredHint: "Elle n’accepte plus de signalement.",
  },
);

export const priorityNames = defineTexts<Record<Priority, string>>(
  {
    NORMAL: "Normal",
    HIGH: "High",
  },
  {
    NORMAL: "Normale",
    HIGH: "Haute",
  },
);

export const ladders = defineTexts(
  {
    about:
      "Each sanction moves a member one step up a ladder, whose last step repeats. Running sanctions keep their length.",
    add: "New ladder",
    none: "No ladder",
    builtIn: "Built in",
    reasonRequired: "Needs a reason",
    lifts: "A step lifts the earlier ones",
    retired: "Retired",
    retiredHint: "It takes no new sanction.",
    step: (n: number) => `Step ${n}`,
    steps: "Steps",
    length: "Length",
    unit: "Unit",
    addStep: "Add a step",
    dropStep: (n: number) => `Remove step ${n}`,
  },
  {
    about:
      "Chaque sanction fait monter d’un palier sur une échelle, dont le dernier se répète. Les sanctions en cours gardent leur durée.",
    add: "Nouvelle échelle",
    none: "Aucune échelle",
    builtIn: "D’origine",
    reasonRequired: "Motif obligatoire",
    lifts: "Un palier lève les précédents",
    retired: "Retirée",
    retiredHint: "Elle n’accepte plus de sanction.",
    step: (n) => `Palier ${n}`,
    steps: "Paliers",
    length: "Durée",
    unit: "Unité",
    addStep: "Ajouter un palier",
    dropStep: (n) => `Retirer le palier ${n}`,
  },
);

export const unitNames = defineTexts(
  {
    minutes: "minutes",
    hours: "hours",
    days: "days",
    forGood: "for good",
  },
  {
    minutes: "minutes",
    hours: "heures",
    days: "jours",
    forGood: "sans fin",
  },
);

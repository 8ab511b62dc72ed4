import type { Ground, HearingStage, HearingStepKind } from "@contract";
import { defineTexts } from "@/i18n/texts";

export const groundNames = defineTexts<Record<Ground, string>>(
  { ORDINARY: "Breach of the code", FRAUD: "Fraud", UNLAWFUL_SPEECH: "Unlawful or hateful speech" },
  { ORDINARY: "Manquement au code", FRAUD: "Fraude", UNLAWFUL_SPEECH: "Propos illicites ou haineux" },
);

export const stageNames = defineTexts<Record<HearingStage, string>>(
  {
    SUMMONED: "Summons sent",
    DELIBERATING: "To be decided",
    DECIDED: "Decision sent",
    AWAITING_OWNER: "Waiting for the Bourgmestre",
    CLOSED: "Closed",
  },
  {
    SUMMONED: "Convocation envoyée",
    DELIBERATING: "En délibéré",
    DECIDED: "Décision notifiée",
    AWAITING_OWNER: "En attente du bourgmestre",
    CLOSED: "Close",
  },
);

export const awaited = defineTexts(
  {
    SUMMONED: "The member acknowledges the summons, or their silence counts as that",
    DELIBERATING: "Staff decide; until then the member may answer",
    DECIDED: "The decision applies once the member acknowledges it, or their silence counts as that",
    AWAITING_OWNER: "The Bourgmestre carries out the banishment, or drops it",
  },
  {
    SUMMONED: "Le membre accuse réception de la convocation, ou son silence en tient lieu",
    DELIBERATING: "L’équipe décide ; d’ici là, le membre peut répondre",
    DECIDED: "La décision s’applique quand le membre en accuse réception, ou que son silence en tient lieu",
    AWAITING_OWNER: "Le bourgmestre exécute le bannissement, ou y renonce",
  },
);

export const stepNames = defineTexts<Record<HearingStepKind, string>>(
  {
    SUMMONED: "Summoned",
    SUMMONS_ACKNOWLEDGED: "Summons acknowledged",
    DEFENDED: "The member answered",
    REMINDED: "Staff reminded",
    OVERDUE: "The decision is late",
    DECIDED: "Decided",
    DECISION_ACKNOWLEDGED: "Decision acknowledged",
    APPLIED: "The sanction took effect",
    DROPPED: "The sanction was dropped",
  },
  {
    SUMMONED: "Convocation",
    SUMMONS_ACKNOWLEDGED: "Convocation reçue",
    DEFENDED: "Réponse du membre",
    REMINDED: "Rappel à l’équipe",
    OVERDUE: "Décision en retard",
    DECIDED: "Décision rendue",
    DECISION_ACKNOWLEDGED: "Décision reçue",
    APPLIED: "Sanction appliquée",
    DROPPED: "Sanction abandonnée",
  },
);

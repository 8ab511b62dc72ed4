import type { Rank, ResourceStatus, SanctionKind, SanctionState, Verdict, XpReason } from "@contract";
import { createStore } from "@/app/store";
import { formatMinutes, formatNumber } from "./format";
import { defineTexts } from "./texts";

/** Words that many pages use. */
export const common = defineTexts(
  {
    cancel: "Cancel",
    close: "Close",
    save: "Save",
    retry: "Retry",
    loading: "Loading…",
    loadFailed: "This couldn’t be loaded",
    unreachable: "The server can’t be reached. Check your connection, then try again.",
    more: "Show more",
    shown: (shown: number, total: number) => `${formatNumber(shown)} of ${formatNumber(total)}`,
    all: "All",
    reason: "Reason",
    member: "Member",
    anonymous: "Anonymous",
    when: "When",
    forGood: "for good",
  },
  {
    cancel: "Annuler",
    close: "Fermer",
    save: "Enregistrer",
    retry: "Réessayer",
    loading: "Chargement…",
    loadFailed: "Le chargement a échoué",
    unreachable: "Le serveur est injoignable. Vérifie ta connexion, puis réessaie.",
    more: "Afficher la suite",
    shown: (shown, total) => `${formatNumber(shown)} sur ${formatNumber(total)}`,
    all: "Tout",
    reason: "Motif",
    member: "Membre",
    anonymous: "Anonyme",
    when: "Quand",
    forGood: "sans fin",
  },
);

export const plainRankNames = defineTexts<Record<Rank, string>>(
  {
    VISITOR: "Visitor",
    NEWCOMER: "Newcomer",
    MEMBER: "Member",
    MODERATOR: "Moderator",
    ADMIN: "Admin",
    OWNER: "Owner",
  },
  {
    VISITOR: "Visiteur",
    NEWCOMER: "Nouveau",
    MEMBER: "Membre",
    MODERATOR: "Modérateur",
    ADMIN: "Admin",
    OWNER: "Propriétaire",
  },
);

export const villageRankNames: Record<Rank, string> = {
  VISITOR: "Passant",
  NEWCOMER: "Arrivant",
  MEMBER: "Villageois",
  MODERATOR: "Auxiliaire",
  ADMIN: "Échevin",
  OWNER: "Bourgmestre",
};

/** Whether the community on screen is a village. */
export const inVillage = createStore(false);

/** The ranks, as the community on screen calls them. */
export const rankNames = new Proxy(villageRankNames, {
  get: (names, rank: Rank) => (inVillage.get() ? names : plainRankNames)[rank],
});

export const resourceStatusNames = defineTexts<Record<ResourceStatus, string>>(
  { ACTIVE: "Active", OBSOLETE: "Obsolete", DELETED: "Deleted", REMOVED: "Removed" },
  { ACTIVE: "Active", OBSOLETE: "Obsolète", DELETED: "Supprimée", REMOVED: "Retirée" },
);

export const verdictNames = defineTexts<Record<Verdict, string>>(
  { UPHELD: "Upheld", DISMISSED: "Dismissed", UNJUSTIFIED: "Unjustified" },
  { UPHELD: "Retenu", DISMISSED: "Classé sans suite", UNJUSTIFIED: "Injustifié" },
);

export const sanctionKindNames = defineTexts<Record<SanctionKind, string>>(
  {
    TIMEOUT: "Timeout",
    BAN_ROLE: "Ban role",
    JAIL: "Jail",
    BAN: "Ban",
    LIMITATION: "Limitation",
    DEMOTION: "Demotion",
    INTERDICTION: "Interdiction",
    BANISHMENT: "Banishment",
  },
  {
    TIMEOUT: "Exclusion temporaire",
    BAN_ROLE: "Rôle de ban",
    JAIL: "Prison",
    BAN: "Bannissement",
    LIMITATION: "Limitation",
    DEMOTION: "Rétrogradation",
    INTERDICTION: "Interdiction",
    BANISHMENT: "Bannissement du village",
  },
);

export const sanctionStateNames = defineTexts<Record<SanctionState, string>>(
  {
    PENDING: "Pending",
    APPLIED: "In force",
    FAILED: "Failed",
    EXPIRED: "Over",
    LIFTED: "Lifted",
    DEFERRED: "Sent to a hearing",
  },
  {
    PENDING: "En attente",
    APPLIED: "En cours",
    FAILED: "Échouée",
    EXPIRED: "Terminée",
    LIFTED: "Levée",
    DEFERRED: "Renvoyée en audience",
  },
);

/** A sanction or a ladder's step: "Timeout, 10 minutes". */
export function describeStep({ kind, minutes }: { kind: SanctionKind; minutes?: number | null }): string {
  if (kind === "DEMOTION") return sanctionKindNames[kind];
  return `${sanctionKindNames[kind]}, ${minutes == null ? common.forGood : formatMinutes(minutes)}`;
}

export const xpReasonNames = defineTexts<Record<XpReason, string>>(
  {
    SHARE: "Share",
    USEFUL_VOTE: "Useful vote received",
    USELESS_VOTE: "Useless vote received",
    VOTE_REVERSED: "Vote taken back",
    RESOURCE_DELETED: "Resource deleted",
    RESOURCE_REMOVED: "Resource removed",
    RESOURCE_RESTORED: "Resource restored",
    REPORT_UPHELD: "Report upheld",
    REPORT_UNJUSTIFIED: "Unjustified report",
    ABUSIVE_VOTE: "Abusive vote",
    CHEATING: "Cheating",
    QUEST: "Quest",
    BADGE: "Badge",
    ACTIVITY_BONUS: "Activity bonus",
    ADJUSTMENT: "Adjustment",
    IMPORT: "Import",
    CARRIED_OVER: "Carried over after an erasure",
  },
  {
    SHARE: "Partage",
    USEFUL_VOTE: "Vote utile reçu",
    USELESS_VOTE: "Vote inutile reçu",
    VOTE_REVERSED: "Vote annulé",
    RESOURCE_DELETED: "Ressource supprimée",
    RESOURCE_REMOVED: "Ressource retirée",
    RESOURCE_RESTORED: "Ressource restaurée",
    REPORT_UPHELD: "Signalement retenu",
    REPORT_UNJUSTIFIED: "Signalement injustifié",
    ABUSIVE_VOTE: "Vote abusif",
    CHEATING: "Triche",
    QUEST: "Quête",
    BADGE: "Badge",
    ACTIVITY_BONUS: "Bonus d’activité",
    ADJUSTMENT: "Ajustement",
    IMPORT: "Import",
    CARRIED_OVER: "Report après un effacement",
  },
);

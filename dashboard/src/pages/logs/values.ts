import type { MotionStatus } from "@contract";
import { rankNames, resourceStatusNames, sanctionKindNames, sanctionStateNames, verdictNames } from "@/i18n/common";
import { formatMinutes, formatTime } from "@/i18n/format";
import { defineTexts } from "@/i18n/texts";
import { stepNames } from "@/pages/hearings/names";
import { patternNames } from "@/pages/queue/texts";
import { liftCauseNames } from "@/pages/sanctions/texts";
import { conductNames, motionStatusNames } from "@/pages/village/names";
import { t } from "./texts";

type Names = Partial<Record<string, string>>;

const fieldNames: Names = defineTexts(
  {
    accepted: "Accepted",
    action: "Action",
    amount: "Amount",
    approved: "Approved",
    archived: "Archived",
    castAt: "Cast",
    category: "Category",
    cause: "Cause",
    count: "Count",
    description: "Description",
    discordID: "Discord id",
    endsAt: "Ends",
    englishName: "English name",
    entry: "Entry",
    field: "Field",
    files: "Files",
    kind: "Kind",
    ladder: "Ladder",
    link: "Link",
    locale: "Language",
    minutes: "Length",
    name: "Name",
    pattern: "Pattern",
    priority: "Priority",
    rank: "Rank",
    reference: "Reference",
    reports: "Reports",
    retired: "Retired",
    state: "State",
    status: "Status",
    step: "Step",
    steps: "Steps",
    tags: "Tags",
    targetRemoved: "Content removed",
    text: "Text",
    threshold: "Threshold",
    timeZone: "Time zone",
    title: "Title",
    value: "Value",
    verdict: "Verdict",
    vote: "Vote",
    voter: "Voter",
    readRank: "Who reads",
    writeRank: "Who writes",
    village: "Village",
    channelID: "Channel",
    conduct: "Removed for",
    movedTo: "Moved to",
    replyTo: "Reply to",
    added: "Rows added",
    unchanged: "Rows already there",
    dueAt: "At the latest",
    resourcesDeleted: "Resources deleted",
    xp: "XP",
  },
  {
    accepted: "Accepté",
    action: "Action",
    amount: "Montant",
    approved: "Approuvée",
    archived: "Archivée",
    castAt: "Voté le",
    category: "Catégorie",
    cause: "Cause",
    count: "Compteur",
    description: "Description",
    discordID: "Identifiant Discord",
    endsAt: "Fin",
    englishName: "Nom anglais",
    entry: "Entrée",
    field: "Champ",
    files: "Fichiers",
    kind: "Type",
    ladder: "Échelle",
    link: "Lien",
    locale: "Langue",
    minutes: "Durée",
    name: "Nom",
    pattern: "Procédé",
    priority: "Priorité",
    rank: "Rang",
    reference: "Référence",
    reports: "Signalements",
    retired: "Retirée",
    state: "État",
    status: "Statut",
    step: "Palier",
    steps: "Paliers",
    tags: "Tags",
    targetRemoved: "Contenu retiré",
    text: "Texte",
    threshold: "Seuil",
    timeZone: "Fuseau horaire",
    title: "Titre",
    value: "Valeur",
    verdict: "Décision",
    vote: "Vote",
    voter: "Votant",
    readRank: "Qui lit",
    writeRank: "Qui écrit",
    village: "Village",
    channelID: "Salon",
    conduct: "Retiré pour",
    movedTo: "Déplacé vers",
    replyTo: "Répondre à",
    added: "Lignes ajoutées",
    unchanged: "Lignes déjà présentes",
    dueAt: "Au plus tard",
    resourcesDeleted: "Ressources supprimées",
    xp: "XP",
  },
);

const valueNames: Partial<Record<string, Names>> = {
  cause: liftCauseNames,
  conduct: conductNames,
  step: stepNames,
  kind: sanctionKindNames,
  pattern: patternNames,
  rank: rankNames,
  readRank: rankNames,
  writeRank: rankNames,
  state: sanctionStateNames,
  status: resourceStatusNames,
  verdict: verdictNames,
};

/** Ids and decorations, which only the export needs. */
export const unshown = ["appeal", "case", "color", "emoji", "hearing", "sanction"];

/** A field of an event's before or after. One that isn't known keeps the API's name. */
export function nameField(field: string): string {
  return fieldNames[field] ?? field;
}

export function showValue(field: string, value: unknown): string {
  if (value == null || value === "") return "–";
  if (typeof value === "boolean") return value ? t.yes : t.no;
  if (Array.isArray(value)) return value.map((item) => showValue(field, item)).join(", ") || "–";
  if (field === "minutes" && typeof value === "number") return formatMinutes(value);
  if (typeof value !== "string") return JSON.stringify(value);
  if (field === "status" && value in motionStatusNames) return motionStatusNames[value as MotionStatus];
  return field.endsWith("At") ? formatTime(value) : (valueNames[field]?.[value] ?? value);
}

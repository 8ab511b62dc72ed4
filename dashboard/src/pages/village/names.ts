import type { Access, Conduct, District, MotionStatus } from "@contract";
import { defineTexts } from "@/i18n/texts";

export const districtNames: Record<District, string> = {
  SQUARE: "Place du Village",
  CENTRE: "Centre Bourg",
  STREETS: "Rues du Bourg",
};

export const accessNames = defineTexts<Record<Access, string>>(
  { NONE: "No access", READ: "Reads", WRITE: "Writes" },
  { NONE: "Aucun accès", READ: "Lit", WRITE: "Écrit" },
);

export const motionStatusNames = defineTexts<Record<MotionStatus, string>>(
  { OPEN: "Voting", TIED: "Tied", ADOPTED: "Adopted", REJECTED: "Rejected" },
  { OPEN: "Vote en cours", TIED: "Égalité", ADOPTED: "Adoptée", REJECTED: "Rejetée" },
);

export const conductNames = defineTexts<Record<Conduct, string>>(
  { FINE: "Nothing", CONTACT: "Contact details", LINK: "Blacklisted link", SHOUTING: "Capitals" },
  { FINE: "Rien", CONTACT: "Coordonnées", LINK: "Lien de la liste noire", SHOUTING: "Majuscules" },
);

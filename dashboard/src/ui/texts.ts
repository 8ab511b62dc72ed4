import { defineTexts } from "@/i18n/texts";

export const forms = defineTexts(
  {
    disputed: "Someone else changed this while you were editing it. Saving replaces their change.",
    takeTheirs: "Use their version",
  },
  {
    disputed: "Quelqu’un d’autre a modifié ceci entre-temps. Enregistrer remplacera sa modification.",
    takeTheirs: "Reprendre sa version",
  },
);

export const keyboard = defineTexts({ shortcuts: "Keyboard shortcuts" }, { shortcuts: "Raccourcis clavier" });

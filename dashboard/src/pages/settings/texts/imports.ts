import { formatNumber, plural } from "@/i18n/format";
import { defineTexts } from "@/i18n/texts";

export const imports = defineTexts(
  {
    about:
      "Bring in what you kept in other bots and spreadsheets. You see a preview first, and no member gets a notice.",
    kind: "What to import",
    file: "File",
    choose: "Choose a file",
    tooLarge: (limit: number) =>
      `This file is too large to send: the limit is ${limit} MiB. Split it, or import it on the server with:`,
    unreadable: "This file can’t be read. Close it in other programs, and choose it again.",
    keepLevel: "Keep levels, in place of XP",
    keepLevelHint: "Each member gets their MEE6 level and its grade. Otherwise they get their XP, to invest.",
    ladder: "Ladder",
    ladderHint: "It takes the counts.",
    pick: "Choose…",
    category: "Default category",
    categoryHint: "For the resources that name none.",
    noCategory: "None",
    dates: "01/02/2026 is",
    detect: "As the other dates show",
    dayFirst: "1 February",
    monthFirst: "2 January",
    preview: "Preview",
    working: "Working… A long file can take a minute, during which other changes wait.",
    progress: (done: number, total: number) => `${formatNumber(done)} of ${plural(total, "row")}`,
    result: "Result",
    toAdd: "To add",
    added: "Added",
    unchanged: "Unchanged",
    notes: "Notes",
    problems: "Problems",
    line: (line: number) => `Line ${formatNumber(line)}`,
    showAll: (count: number) => `Show ${formatNumber(count)} more`,
    unlisted: (count: number) => `And ${formatNumber(count)} more, which the command “ruche import --dry-run” lists.`,
    refused: (count: number) =>
      `${plural(count, "problem")}: nothing is imported. Fix the options or the file, then choose it again.`,
    nothingNew: "Nothing in this file is new.",
    ready: "Nothing has changed yet. An import can’t be undone.",
    confirm: (count: number) => `Import ${plural(count, "row")}`,
    done: (count: number) => `${plural(count, "row")} imported.`,
  },
  {
    about:
      "Reprends ce que tu gardais dans d’autres bots ou des tableurs. Tu vois d’abord un aperçu, et aucun membre ne reçoit de message.",
    kind: "À importer",
    file: "Fichier",
    choose: "Choisir un fichier",
    tooLarge: (limit) =>
      `Ce fichier est trop gros pour être envoyé : la limite est de ${limit} Mio. Découpe-le, ou importe-le sur le serveur avec :`,
    unreadable: "Ce fichier est illisible. Ferme-le dans les autres programmes, et choisis-le à nouveau.",
    keepLevel: "Garder les niveaux plutôt que l’XP",
    keepLevelHint: "Chaque membre reçoit son niveau MEE6 et son grade. Sinon, il reçoit son XP, à investir.",
    ladder: "Échelle",
    ladderHint: "Elle reçoit les compteurs.",
    pick: "Choisir…",
    category: "Catégorie par défaut",
    categoryHint: "Pour les ressources qui n’en ont pas.",
    noCategory: "Aucune",
    dates: "01/02/2026 se lit",
    detect: "D’après les autres dates",
    dayFirst: "1er février",
    monthFirst: "2 janvier",
    preview: "Aperçu",
    working: "En cours… Un long fichier peut prendre une minute, pendant laquelle les autres modifications attendent.",
    progress: (done, total) => `${plural(done, "ligne")} sur ${formatNumber(total)}`,
    result: "Résultat",
    toAdd: "À ajouter",
    added: "Ajouts",
    unchanged: "Sans changement",
    notes: "Remarques",
    problems: "Problèmes",
    line: (line) => `Ligne ${formatNumber(line)}`,
    showAll: (count) => `En voir ${formatNumber(count)} de plus`,
    unlisted: (count) => `Et ${formatNumber(count)} de plus, que liste la commande « ruche import --dry-run ».`,
    refused: (count) =>
      `${plural(count, "problème")} : rien n’est importé. Corrige les options, ou le fichier avant de le choisir à nouveau.`,
    nothingNew: "Ce fichier n’apporte rien de nouveau.",
    ready: "Rien n’a encore changé. Un import ne s’annule pas.",
    confirm: (count) => `Importer ${plural(count, "ligne")}`,
    done: (count) => `${plural(count, "ligne importée", "lignes importées")}.`,
  },
);

export const importKindNames = defineTexts(
  { XP: "XP and levels", WARNINGS: "Warnings", RESOURCES: "Resources", BLACKLIST: "Blacklist" },
  { XP: "XP et niveaux", WARNINGS: "Avertissements", RESOURCES: "Ressources", BLACKLIST: "Liste noire" },
);

export const importShapes = defineTexts(
  {
    XP: "MEE6’s leaderboard or another JSON list of id and xp, or CSV with the columns ID and XP.",
    WARNINGS: "Red’s settings.json, a user_warnings map, or CSV with the columns ID, Count and Last warning.",
    RESOURCES:
      "Bookmarks from a browser, Pocket, Raindrop, Pinboard, linkding or Shaarli (private ones are left out), or CSV with title and link, and optionally description, tags, category, author and date.",
    BLACKLIST: "One entry a line, a hosts file, an Adblock list, or CSV with value, and optionally kind and exception.",
  },
  {
    XP: "Le classement de MEE6 ou une autre liste JSON avec id et xp, ou un CSV avec les colonnes ID et XP.",
    WARNINGS:
      "Le settings.json de Red, une table user_warnings, ou un CSV avec les colonnes ID, Nombre et Dernier avertissement.",
    RESOURCES:
      "Les favoris d’un navigateur, de Pocket, Raindrop, Pinboard, linkding ou Shaarli (sauf ceux qui sont privés), ou un CSV avec titre et lien, et si tu veux description, tags, catégorie, auteur et date.",
    BLACKLIST:
      "Une entrée par ligne, un fichier hosts, une liste Adblock, ou un CSV avec valeur, et si tu veux type et exception.",
  },
);

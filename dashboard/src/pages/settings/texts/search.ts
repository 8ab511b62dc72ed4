import { defineTexts } from "@/i18n/texts";

export const missed = defineTexts(
  {
    title: "Missed searches",
    about:
      "What people looked for in the last 90 days without an exact answer. Nothing says who. A search leaves the list once the library answers it.",
    none: "No search has gone unanswered",
    text: "Search",
    count: "Times",
    lastDay: "Last made",
    aliasOf: (text: string) => `Add an alias: ${text}`,
    dismiss: "Dismiss",
    dismissOf: (text: string) => `Dismiss: ${text}`,
    dismissed: "It is off the list, until someone searches for it again.",
  },
  {
    title: "Recherches sans réponse",
    about:
      "Ce qui a été cherché ces 90 derniers jours sans réponse exacte. Rien ne dit par qui. Une recherche quitte la liste dès que la bibliothèque y répond.",
    none: "Aucune recherche n’est restée sans réponse",
    text: "Recherche",
    count: "Fois",
    lastDay: "Dernière fois",
    aliasOf: (text) => `Ajouter un alias : ${text}`,
    dismiss: "Écarter",
    dismissOf: (text) => `Écarter : ${text}`,
    dismissed: "Elle quitte la liste, jusqu’à ce que quelqu’un la refasse.",
  },
);

export const aliases = defineTexts(
  {
    title: "Aliases",
    about: "Several names for one thing: a search for one finds the others. Only admins change them.",
    add: "Add an alias",
    none: "This community has no alias of its own",
    names: "Names",
    namesHint: "From 2 to 10, separated by commas, of at most 4 words each. For example: pfe, final project",
    delete: "Delete",
    deleteOf: (names: string) => `Delete ${names}`,
    deleteTitle: "Delete this alias?",
    deleted: "The alias is deleted.",
    usual: "The usual aliases, which every community has",
  },
  {
    title: "Alias",
    about: "Plusieurs noms pour une même chose : chercher l’un trouve les autres. Seuls les admins les modifient.",
    add: "Ajouter un alias",
    none: "Cette communauté n’a pas d’alias à elle",
    names: "Noms",
    namesHint: "De 2 à 10, séparés par des virgules, de 4 mots au plus chacun. Par exemple : pfe, projet final",
    delete: "Supprimer",
    deleteOf: (names) => `Supprimer ${names}`,
    deleteTitle: "Supprimer cet alias ?",
    deleted: "L’alias est supprimé.",
    usual: "Les alias courants, que toutes les communautés ont",
  },
);

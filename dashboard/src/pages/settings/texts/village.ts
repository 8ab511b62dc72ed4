import { defineTexts } from "@/i18n/texts";

export const village = defineTexts(
  {
    title: "The village",
    about:
      "Self-government: a written code, spaces by rank, houses, a council, and a hearing before each of its sanctions.",
    on: "This community is a village.",
    off: "This community isn’t a village.",
    plan: "The bot creates these channels, except where you adopt one of yours. A channel of the same name is proposed.",
    again: "Its code, council and spaces were kept, and come back.",
    channelOf: (name: string) => `Channel for ${name}`,
    contactHint: "Optional. The code gives it as the way to reach the staff.",
    setUp: "Set up the village",
    done: "The village is set up. The bot is building it.",
    close: "Close the village",
    closeHint:
      "It becomes an ordinary community again. Its channels stay as they are, and its hearings run to their end.",
    closed: "The village is closed.",
  },
  {
    title: "Le village",
    about:
      "L’autogestion : un code écrit, des espaces par rang, des maisons, un conseil, et une audience avant chacune de ses sanctions.",
    on: "Cette communauté est un village.",
    off: "Cette communauté n’est pas un village.",
    plan: "Le bot crée ces salons, sauf là où tu adoptes l’un des tiens. Un salon de même nom est proposé.",
    again: "Son code, son conseil et ses espaces ont été gardés, et reviennent.",
    channelOf: (name) => `Salon pour ${name}`,
    contactHint: "Facultative. Le code la donne pour joindre l’équipe.",
    setUp: "Fonder le village",
    done: "Le village est fondé. Le bot le construit.",
    close: "Fermer le village",
    closeHint:
      "Il redevient une communauté ordinaire. Ses salons restent tels quels, et ses audiences vont à leur terme.",
    closed: "Le village est fermé.",
  },
);

import { defineTexts } from "@/i18n/texts";
import { Badge } from "./Badge";

const t = defineTexts({ banned: "Banned", left: "Has left" }, { banned: "Banni", left: "A quitté le serveur" });

/** Marks a member who is banned or out of the guild, for a viewer who may know. */
export function Absence({ member }: { member: { present?: boolean; banned?: boolean } }) {
  if (member.banned) return <Badge tone="danger">{t.banned}</Badge>;
  return member.present === false ? <Badge>{t.left}</Badge> : null;
}

import { unreachable } from "@/api/client";
import { language } from "@/i18n/texts";
import { forgetDrafts } from "@/ui/kept";
import { toast } from "@/ui/Toast";
import { useStore } from "./store";
import { t } from "./texts";
import { theme, themes } from "./theme";

/** The language and theme switches. */
export function Preferences() {
  return (
    <div class="preferences">
      <select
        aria-label={t.language}
        value={language.get()}
        onChange={(event) => language.set(event.currentTarget.value === "en" ? "en" : "fr")}
      >
        <option value="fr" lang="fr">
          Français
        </option>
        <option value="en" lang="en">
          English
        </option>
      </select>
      <select
        aria-label={t.theme}
        value={useStore(theme)}
        onChange={(event) => theme.set(themes[event.currentTarget.selectedIndex] ?? "system")}
      >
        {themes.map((name) => (
          <option key={name} value={name}>
            {t.themes[name]}
          </option>
        ))}
      </select>
    </div>
  );
}

/** Ends the session, deletes the drafts, and loads the page again so that nothing of it stays in memory. */
export async function signOut() {
  const response = await fetch("/auth/logout", { method: "POST" }).catch(() => undefined);
  if (!response?.ok) return toast(unreachable().message, "danger");
  forgetDrafts();
  location.assign("/login");
}

import { createPreference } from "./store";

export const themes = ["system", "light", "dark"] as const;
export const theme = createPreference("theme", themes, "system");

const apply = () => (document.documentElement.dataset.theme = theme.get());
theme.watch(apply);
apply();

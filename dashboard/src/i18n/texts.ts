import { createPreference } from "@/app/store";

const preferred = navigator.languages.find((tag) => /^(fr|en)\b/.test(tag));

/** The reader's language. When it changes, the whole app is drawn again and its queries are read again. */
export const language = createPreference("language", ["fr", "en"], preferred?.startsWith("en") ? "en" : "fr");

/**
 * Texts in both languages. The French must have the shape of the English, so a missing translation doesn't compile.
 * Read them while rendering: at the top of a module they would keep the first language.
 */
export function defineTexts<T extends object>(en: T, fr: NoInfer<T>): T {
  return new Proxy(en, { get: (_, key) => (language.get() === "fr" ? fr : en)[key as keyof T] });
}

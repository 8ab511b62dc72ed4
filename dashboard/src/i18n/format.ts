import { language } from "./texts";

export function formatNumber(value: number, options?: Intl.NumberFormatOptions): string {
  return value.toLocaleString(language.get(), options);
}

/** A gain or a loss, with its sign. */
export function formatSigned(value: number): string {
  return formatNumber(value, { signDisplay: "exceptZero" });
}

/** A number and its noun: "1 vote", "2 votes". */
export function plural(count: number, one: string, many = `${one}s`): string {
  return `${formatNumber(count)} ${new Intl.PluralRules(language.get()).select(count) === "one" ? one : many}`;
}

export function formatTime(at: string): string {
  return new Date(at).toLocaleString(language.get(), { dateStyle: "medium", timeStyle: "short" });
}

/** A day that is written as 2027-01-31. */
export function formatDay(day: string): string {
  return new Date(day).toLocaleDateString(language.get(), { day: "numeric", month: "short", timeZone: "UTC" });
}

const spans = [
  ["year", 365 * 86400],
  ["month", 30 * 86400],
  ["day", 86400],
  ["hour", 3600],
  ["minute", 60],
] as const;

export function formatRelative(at: string, now: number): string {
  const seconds = (Date.parse(at) - now) / 1000;
  const format = new Intl.RelativeTimeFormat(language.get(), { numeric: "auto" });
  const span = spans.find(([, length]) => Math.abs(seconds) >= length * (length > 3600 ? 2 : 1));
  return span ? format.format(Math.round(seconds / span[1]), span[0]) : format.format(0, "second");
}

/** A length of time, in the largest unit that divides it. */
export function formatMinutes(minutes: number): string {
  const [unit, length] = spans.slice(2).find(([, span]) => (minutes * 60) % span === 0) ?? spans[4];
  return formatNumber((minutes * 60) / length, { style: "unit", unit, unitDisplay: "long" });
}

export function formatSize(bytes: number): string {
  const [unit, size] = bytes >= 1e6 ? ["megabyte", bytes / 1e6] : ["kilobyte", Math.max(bytes / 1e3, 0.1)];
  return formatNumber(size, { style: "unit", unit, maximumFractionDigits: 1 });
}

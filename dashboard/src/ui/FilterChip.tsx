import { here, useSearch } from "@/app/router";
import { formatTime } from "@/i18n/format";
import { defineTexts } from "@/i18n/texts";
import { Icon } from "./Icon";

const t = defineTexts(
  { remove: "Remove this filter", since: (time: string) => `Since ${time}` },
  { remove: "Retirer ce filtre", since: (time) => `Depuis le ${time}` },
);

/** Shows a filter that the address holds, and takes it off. */
export function FilterChip({ param, label }: { param: string; label: string }) {
  return (
    <a class="button small chip" href={here({ [param]: null })} title={t.remove}>
      {label} <Icon name="close" /> <span class="sr-only">{t.remove}</span>
    </a>
  );
}

/** An instant of the address, in RFC 3339 form; undefined when it is missing or malformed. */
export function instant(text: string | undefined): string | undefined {
  return text && !Number.isNaN(Date.parse(text)) ? new Date(text).toISOString() : undefined;
}

/** The `since` filter, by which a figure leads to its rows. */
export function SinceChip() {
  const since = instant(useSearch()[0].since);
  return since ? <FilterChip param="since" label={t.since(formatTime(since))} /> : null;
}

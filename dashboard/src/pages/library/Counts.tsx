import { useLayoutEffect, useRef } from "preact/hooks";
import type { LibraryCountsFragment } from "@/api/operations";
import { here, useSearch } from "@/app/router";
import { formatNumber } from "@/i18n/format";
import { Icon } from "@/ui/Icon";
import { searching, t } from "./texts";

interface Choice {
  value: string;
  name: string;
  count?: number;
}

/** The categories and tags of a list, each with the length of the list that it opens. */
export function Counts({ counts, categoryName }: { counts?: LibraryCountsFragment; categoryName?: string }) {
  const [{ category, tag }] = useSearch();
  const categories = counts?.categories.map(({ category: { id, name }, count }) => ({ value: id, name, count })) ?? [];
  const tags = counts?.tags.map(({ name, count }) => ({ value: name, name, count })) ?? [];
  const sameTag = tag && tags.find(({ name }) => name.localeCompare(tag, "en", { sensitivity: "base" }) === 0);
  return (
    <div class="search-counts">
      <Choices
        title={searching.categories}
        param="category"
        choices={categories}
        chosen={category ? { value: category, name: categoryName ?? t.category } : undefined}
      />
      <Choices
        title={t.tags}
        param="tag"
        choices={tags}
        chosen={tag ? sameTag || { value: tag, name: tag } : undefined}
      />
    </div>
  );
}

/** The chosen one is there even when it has no resource, since its link takes it off. */
function Choices({
  title,
  param,
  choices,
  chosen,
}: {
  title: string;
  param: string;
  choices: Choice[];
  chosen?: Choice;
}) {
  const all: Choice[] = chosen && !choices.some(({ value }) => value === chosen.value) ? [chosen, ...choices] : choices;
  const line = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => line.current?.scrollTo({ left: 0 }), [chosen?.value]);
  return (
    <nav aria-label={title}>
      <p class="small muted" aria-hidden="true">
        {title}
      </p>
      <div ref={line} class="chips">
        {all.map(({ value, name, count }) => {
          const current = value === chosen?.value;
          return (
            <a
              key={value}
              class="chip"
              aria-current={current || undefined}
              aria-label={current ? t.dropFilter(name) : undefined}
              href={here({ [param]: current ? null : value })}
            >
              <bdi>{name}</bdi> {current ? <Icon name="close" /> : <b>{formatNumber(count ?? 0)}</b>}
            </a>
          );
        })}
        {!all.length && (
          <span class="muted" aria-hidden="true">
            –
          </span>
        )}
      </div>
    </nav>
  );
}

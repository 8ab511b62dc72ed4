import type { ResourceFilter, ResourceOrder } from "@contract";
import { useState } from "preact/hooks";
import { LibraryAuthorDocument } from "@/api/operations";
import { useQuery } from "@/api/query";
import { here, useSearch } from "@/app/router";
import { useSession } from "@/app/session";
import { resourceStatusNames } from "@/i18n/common";
import { formatTime } from "@/i18n/format";
import { Button } from "@/ui/Button";
import { optionsOf, SelectField } from "@/ui/Form";
import { Icon } from "@/ui/Icon";
import { orderNames, periodNames, searching, t } from "./texts";

/** A midnight, so that a list stays the same question all day and is found again as it was left. */
function daysAgo(days: number): string {
  const now = new Date();
  return new Date(now.getFullYear(), now.getMonth(), now.getDate() - days).toISOString();
}

const periods: Record<keyof typeof periodNames, () => ResourceFilter> = {
  "": () => ({}),
  week: () => ({ since: daysAgo(7) }),
  month: () => ({ since: daysAgo(30) }),
  year: () => ({ since: daysAgo(365) }),
  older: () => ({ until: daysAgo(365) }),
};

/** What the address asks of the library. A choice that isn't offered is ignored. */
export function useFilters() {
  const { isStaff } = useSession();
  const [search] = useSearch();
  const { category, tag, author, since } = search;
  const words = search.q?.trim() ?? "";
  const statuses = optionsOf(resourceStatusNames).slice(0, isStaff ? undefined : 2);
  const status = statuses.find(({ value }) => value === search.status)?.value;
  const orders = optionsOf(orderNames).slice(words ? 0 : 1);
  const orderBy: ResourceOrder = (orders.find(({ value }) => value === search.order) ?? orders[0]!).value;
  const period = optionsOf(periodNames).find(({ value }) => !since && value === search.period)?.value ?? "";
  const where = {
    categoryID: category,
    tag,
    authorDiscordID: author,
    since,
    status: status && [status],
    ...periods[period](),
  };
  return { words, where, orderBy, orders, status, statuses, period };
}

/** On a phone they are folded until one is used, to leave the room to the results. */
export function FilterFields() {
  const [{ author, since, order }, setSearch] = useSearch();
  const { orderBy, orders, status, statuses, period } = useFilters();
  const [open, setOpen] = useState(!!(period || status || order));
  const name = useQuery(LibraryAuthorDocument, author ? { discordID: author } : null).data?.member?.name;
  return (
    <>
      <Button
        class="filters-button"
        icon="settings"
        label={searching.filters}
        aria-expanded={open}
        onClick={() => setOpen(!open)}
      />
      <div class="filters">
        <SelectField
          label={searching.period}
          value={period}
          onChange={(period) => setSearch({ period, since: null })}
          options={optionsOf(periodNames)}
        />
        <SelectField<string>
          label={t.status}
          value={status ?? ""}
          onChange={(status) => setSearch({ status })}
          options={[{ value: "", label: t.standing }, ...statuses]}
        />
        <SelectField label={t.order} value={orderBy} onChange={(order) => setSearch({ order })} options={orders} />
      </div>
      {(author || since) && (
        <div class="chips">
          {author && <Chosen param="author" text={t.by(name ?? author)} />}
          {since && <Chosen param="since" text={t.since(formatTime(since))} />}
        </div>
      )}
    </>
  );
}

/** A filter that has no field, with a way out. */
function Chosen({ param, text }: { param: string; text: string }) {
  return (
    <a class="chip" aria-current="true" aria-label={t.dropFilter(text)} href={here({ [param]: null })}>
      {text} <Icon name="close" />
    </a>
  );
}

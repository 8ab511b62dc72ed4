import { MembersListDocument } from "@/api/operations";
import { usePaged } from "@/api/query";
import { here, useSearch } from "@/app/router";
import { common, rankNames } from "@/i18n/common";
import { formatNumber, formatTime } from "@/i18n/format";
import { useDebounced } from "@/ui/debounce";
import { CheckField, optionsOf, SelectField, TextField } from "@/ui/Form";
import { MemberLink } from "@/ui/MemberLink";
import { Page } from "@/ui/Page";
import { Empty, PagedList } from "@/ui/States";
import { Table } from "@/ui/Table";
import { Standing } from "./RankBadge";
import { t } from "./texts";

export default function Members() {
  const [{ q = "", activeSince, absent, ...search }, setSearch] = useSearch();
  const ranks = optionsOf(rankNames).filter(({ value }) => value !== "VISITOR");
  const rank = ranks.find(({ value }) => value === search.rank)?.value;
  const typed = useDebounced(q.trim());
  // A search looks for someone wherever they are, and the figure of active members counts those who have left since.
  const everyone = !!(typed || activeSince);
  const list = usePaged(
    MembersListDocument,
    { search: typed || null, rank, activeSince, includeAbsent: everyone || !!absent },
    (data) => data.members,
  );
  const total = list.data?.total;
  return (
    <Page title={t.members} subtitle={total === undefined ? "…" : t.count(total)}>
      <div class="card stack">
        <div class="filters" role="search">
          <TextField
            type="search"
            label={t.search}
            placeholder={t.searchHint}
            value={q}
            onChange={(q) => setSearch({ q }, { replace: true })}
          />
          <SelectField<string>
            label={t.rank}
            value={rank ?? ""}
            onChange={(rank) => setSearch({ rank })}
            options={[{ value: "", label: common.all }, ...ranks]}
          />
        </div>
        {!everyone && (
          <CheckField label={t.withAbsent} value={!!absent} onChange={(on) => setSearch({ absent: on ? 1 : null })} />
        )}
        {activeSince && (
          <p class="muted">
            {t.activeSince(formatTime(activeSince))} <a href={here({ activeSince: null })}>{t.everyone}</a>
          </p>
        )}
        <PagedList list={list} empty={<Empty icon="users" title={t.noMatch} />}>
          {(members) => (
            <Table
              label={t.members}
              rows={members}
              rowKey={({ id }) => id}
              columns={[
                { title: common.member, cell: (member) => <MemberLink member={member} /> },
                { title: t.rank, cell: (member) => <Standing member={member} /> },
                { title: t.level, end: true, cell: ({ level }) => formatNumber(level) },
                { title: "XP", end: true, cell: ({ xp }) => formatNumber(xp) },
              ]}
            />
          )}
        </PagedList>
      </div>
    </Page>
  );
}

import type { ResourceOrder, ResourceStatus } from "@contract";
import {
  LibraryAuthorDocument,
  LibraryCategoriesDocument,
  LibraryResourcesDocument,
  LibraryTagsDocument,
} from "@/api/operations";
import { usePaged, useQuery } from "@/api/query";
import { here, to, useSearch } from "@/app/router";
import { useSession } from "@/app/session";
import { resourceStatusNames } from "@/i18n/common";
import { formatTime } from "@/i18n/format";
import { useDebounced } from "@/ui/debounce";
import { optionsOf, SelectField, TextField } from "@/ui/Form";
import { Icon } from "@/ui/Icon";
import { Markup } from "@/ui/Markup";
import { Page } from "@/ui/Page";
import { Empty, PagedList } from "@/ui/States";
import { ResourceCards } from "./parts";
import { orderNames, t } from "./texts";

export default function Library() {
  const session = useSession();
  const [search, setSearch] = useSearch();
  const { q = "", category, tag, author, since } = search;
  const statuses = optionsOf(resourceStatusNames).slice(0, session.isStaff ? undefined : 2);
  const status: ResourceStatus | undefined = statuses.find(({ value }) => value === search.status)?.value;
  const words = useDebounced(q.trim());
  const orders = optionsOf(orderNames).slice(words ? 0 : 1);
  const orderBy: ResourceOrder = (orders.find(({ value }) => value === search.order) ?? orders[0]!).value;

  const categories = useQuery(LibraryCategoriesDocument, {}).data?.categories;
  const where = { categoryID: category, tag, authorDiscordID: author, since, status: status && [status] };
  const list = usePaged(LibraryResourcesDocument, { search: words || null, where, orderBy }, (data) => data.resources);
  const about = categories?.find(({ id }) => id === category)?.description;
  const total = list.data?.total;

  if (list.error?.code === "FORBIDDEN") {
    return (
      <Page title={t.title}>
        <Empty icon="lock" title={t.closed}>
          {list.error.message}
        </Empty>
      </Page>
    );
  }
  const empty =
    words || Object.values(where).some(Boolean) ? (
      <Empty icon="search" title={t.noMatch}>
        <a href={to("library")}>{t.clear}</a>
      </Empty>
    ) : (
      <Empty icon="book" title={categories?.length === 0 ? t.closed : t.none} />
    );
  return (
    <Page
      title={t.title}
      subtitle={total === undefined ? "…" : t.count(total)}
      actions={
        <>
          {session.rank !== "VISITOR" && (
            <a class="button" href={here({ author: session.discordID })}>
              {t.mine}
            </a>
          )}
          {categories?.some((one) => one.viewerCanShare) && (
            <a class="button primary" href={to("library/new", { category })}>
              <Icon name="plus" /> {t.share}
            </a>
          )}
        </>
      }
    >
      <div class="card stack library-search" role="search">
        <div class="filters">
          <TextField
            type="search"
            label={t.search}
            placeholder={t.searchHint}
            value={q}
            onChange={(q) => setSearch({ q }, { replace: true })}
          />
          <SelectField
            label={t.category}
            value={category ?? ""}
            onChange={(category) => setSearch({ category })}
            options={[
              { value: "", label: t.allCategories },
              ...(categories ?? []).map(({ id, name }) => ({ value: id, label: name })),
            ]}
          />
          <SelectField<string>
            label={t.status}
            value={status ?? ""}
            onChange={(status) => setSearch({ status })}
            options={[{ value: "", label: t.standing }, ...statuses]}
          />
          <SelectField label={t.order} value={orderBy} onChange={(order) => setSearch({ order })} options={orders} />
        </div>
        {about && (
          <div class="muted">
            <Markup text={about} />
          </div>
        )}
        <Chips category={category} tag={tag} author={author} since={since} />
      </div>
      <PagedList list={list} empty={empty}>
        {(resources) => <ResourceCards resources={resources} />}
      </PagedList>
    </Page>
  );
}

/** The filters that have no field, each with a way out, then the most used tags. */
function Chips({ category, tag, author, since }: Partial<Record<"category" | "tag" | "author" | "since", string>>) {
  const tags = useQuery(LibraryTagsDocument, { categoryID: category }).data?.tags.edges ?? [];
  const name = useQuery(LibraryAuthorDocument, author ? { discordID: author } : null).data?.member?.name;
  const offered = [...new Set(tags.filter(({ node }) => node.resourceCount > 0).map(({ node }) => node.name))]
    .filter((one) => one !== tag)
    .slice(0, 14);
  const chosen = Object.entries({
    tag,
    author: author && t.by(name ?? author),
    since: since && t.since(formatTime(since)),
  }).filter(([, text]) => text);
  if (!chosen.length && !offered.length) return null;
  return (
    <nav class="chips" aria-label={t.tags}>
      {chosen.map(([key, text]) => (
        <a key={key} class="chip" aria-current="true" aria-label={t.dropFilter(text!)} href={here({ [key]: null })}>
          {text} <Icon name="close" />
        </a>
      ))}
      {offered.map((one) => (
        <a key={one} class="chip" href={here({ tag: one })}>
          {one}
        </a>
      ))}
    </nav>
  );
}

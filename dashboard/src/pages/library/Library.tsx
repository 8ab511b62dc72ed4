import { LibraryCategoriesDocument, LibrarySearchDocument } from "@/api/operations";
import { usePaged, useQuery, useSteady } from "@/api/query";
import { here, to, useSearch } from "@/app/router";
import { useSession } from "@/app/session";
import { Notice } from "@/ui/Badge";
import { Icon } from "@/ui/Icon";
import { Markup } from "@/ui/Markup";
import { Page } from "@/ui/Page";
import { ShortcutHelp, useSingleKeys } from "@/ui/shortcuts";
import { Empty, PagedList } from "@/ui/States";
import { Counts } from "./Counts";
import { FilterFields, useFilters } from "./filters";
import { ResourceCards } from "./parts";
import { SearchBox } from "./SearchBox";
import { searching, t } from "./texts";
import "./search.css";

/** What a list answers, which lags behind the address while the next one loads. */
interface Answer {
  words: string;
  filtered: boolean;
  approximate: boolean;
  correction: string | null;
}

function useResults() {
  const { words, where, orderBy } = useFilters();
  const filtered = Object.values(where).some(Boolean);
  return useSteady(
    usePaged(
      LibrarySearchDocument,
      { search: words || null, marked: !!words, where, orderBy },
      ({ resources: { edges, approximate, correction, counts, ...paging } }) => ({
        ...paging,
        edges: edges.map(({ node, ...marks }) => ({ node: { ...node, ...marks } })),
        about: { words, filtered, approximate, correction, counts },
      }),
    ),
  );
}

export default function Library() {
  const session = useSession();
  const [{ category }] = useSearch();
  const singleKeys = useSingleKeys();
  const categories = useQuery(LibraryCategoriesDocument, {}).data?.categories;
  const list = useResults();
  const answer = list.data?.about;
  const chosen = categories?.find(({ id }) => id === category);
  const shareAt = categories?.some((one) => one.viewerCanShare) ? to("library/new", { category }) : undefined;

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
    answer?.words || answer?.filtered ? (
      <NoMatch answer={answer} shareAt={shareAt} />
    ) : (
      <Empty icon="book" title={categories?.length === 0 ? t.closed : t.none} />
    );
  return (
    <Page
      title={t.title}
      actions={
        <>
          {session.rank !== "VISITOR" && (
            <a class="button" href={here({ author: session.discordID })}>
              {t.mine}
            </a>
          )}
          {shareAt && (
            <a class="button primary" href={shareAt} aria-label={t.share}>
              <Icon name="plus" /> <span class="wide-only">{t.share}</span>
              <span class="phone-only">{t.publish}</span>
            </a>
          )}
        </>
      }
    >
      <div class="card library-search" role="search">
        <SearchBox />
        <FilterFields />
        {chosen?.description && (
          <div class="muted">
            <Markup text={chosen.description} />
          </div>
        )}
      </div>
      <div class="search-results">
        <Counts counts={answer?.counts} categoryName={chosen?.name} />
        <div class="stack tight">
          <p class="search-summary" role="status">
            {answer && <Summary answer={answer} total={list.data?.total ?? 0} />}
          </p>
          {list.error?.field === "search" ? (
            <Notice tone="danger">{list.error.message}</Notice>
          ) : (
            <PagedList list={list} empty={empty}>
              {(resources) => <ResourceCards resources={resources} />}
            </PagedList>
          )}
        </div>
      </div>
      <ShortcutHelp>
        {singleKeys && (
          <span>
            <kbd>/</kbd> {searching.key}
          </span>
        )}
      </ShortcutHelp>
    </Page>
  );
}

/** It names the search to a screen reader, which would otherwise say nothing when the count stays the same. */
function Summary({ answer: { words, approximate, correction }, total }: { answer: Answer; total: number }) {
  return (
    <>
      <strong>{t.count(total)}</strong>
      {words && <span class="sr-only"> {searching.searched(words)}</span>}
      {total > 0 &&
        (correction ? (
          <>
            {" "}
            · {searching.corrected} <a href={here({ q: correction, missed: null })}>{correction}</a>
          </>
        ) : (
          approximate && ` · ${searching.approximate}`
        ))}
    </>
  );
}

function NoMatch({ answer: { words, filtered }, shareAt }: { answer: Answer; shareAt: string | undefined }) {
  const { isStaff } = useSession();
  return (
    <Empty icon="search" title={searching.noMatch}>
      <div class="stack">
        {words && (
          <div class="stack tight">
            <p>{searching.tryOthers}</p>
            <p>
              <code>{searching.phrase}</code> {searching.phraseMeans}
            </p>
            <p>
              <code>{searching.without}</code> {searching.withoutMeans}
            </p>
          </div>
        )}
        <div class="row more">
          <a class="button" href={to("library", { q: filtered ? words : null })}>
            {!filtered ? searching.showAll : words ? searching.dropFilters : searching.clearFilters}
          </a>
          {words && shareAt && (
            <a class="button" href={shareAt}>
              {searching.shareIt}
            </a>
          )}
        </div>
        {words && isStaff && <a href={to("settings/search")}>{searching.missed}</a>}
      </div>
    </Empty>
  );
}

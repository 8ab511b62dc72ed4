import { useCallback, useEffect, useMemo, useRef, useState } from "preact/hooks";
import { currentGuild } from "@/app/router";
import { createStore, useStore } from "@/app/store";
import { request, type ApiError, type Operation } from "./client";

const refreshes = createStore(0);

/** Reads every query on the page again, as happens after each mutation and reconnection. */
export function refresh() {
  refreshes.set(refreshes.get() + 1);
}

const quietRefreshes = createStore(0);

/** How many readings are under way. */
const readings = createStore(0);

/** Reads every query again with no sign of loading, and resolves once all are answered. It interrupts none. */
export async function refreshQuietly() {
  await answered();
  quietRefreshes.set(quietRefreshes.get() + 1);
  await new Promise((next) => setTimeout(next, 200)); // by when the effects have run
  await answered();
}

function answered(): Promise<void> {
  return new Promise((resolve) => {
    const check = () => readings.get() || (unwatch(), resolve());
    const unwatch = readings.watch(check);
    check();
  });
}

export interface Query<Data> {
  /** It stays while the same question is asked again, and is undefined until a new one is answered. */
  data: Data | undefined;
  error: ApiError | undefined;
  loading: boolean;
  reload: () => void;
}

/** Runs `load` whenever `key` or `depth` changes, or on a refresh. A null key loads nothing. */
function useLoad<Data>(key: string | null, load: (signal: AbortSignal) => Promise<Data>, depth = 0): Query<Data> {
  const [reloads, setReloads] = useState(0);
  const round = `${useStore(refreshes)} ${reloads} ${depth}`;
  const quietRound = useStore(quietRefreshes);
  const [last, setLast] = useState<{ key?: string; round?: string; data?: Data; error?: ApiError }>({});
  const latest = useRef(load);
  latest.current = load;

  useEffect(() => {
    if (key === null) return;
    const abort = new AbortController();
    const settle = (next: Parameters<typeof setLast>[0]) => abort.signal.aborted || setLast(next);
    readings.set(readings.get() + 1);
    void latest
      .current(abort.signal)
      .then(
        (data) => settle({ key, round, data }),
        (error: ApiError) => settle((old) => ({ key, round, error, data: old.key === key ? old.data : undefined })),
      )
      .finally(() => readings.set(readings.get() - 1));
    return () => abort.abort();
  }, [key, round, quietRound]);

  const known = last.key === key;
  const loading = key !== null && !(known && last.round === round);
  const reload = useCallback(() => setReloads((n) => n + 1), []);
  return { data: known ? last.data : undefined, error: known && !loading ? last.error : undefined, loading, reload };
}

/** Reads a query. With null variables it waits. */
export function useQuery<Data, Variables>(
  operation: Operation<Data, Variables>,
  variables: NoInfer<Variables> | null,
): Query<Data> {
  const key = variables && operation.toString() + JSON.stringify(variables);
  return useLoad(key, (signal) => request(operation, variables!, { signal }));
}

/** A query that keeps its last answer until the next one comes, so that nothing flashes while someone types. */
export function useSteady<Asked extends Query<unknown>>(query: Asked): Asked {
  const last = useRef(query.data);
  if (query.data !== undefined || !query.loading) last.current = query.data;
  return { ...query, data: last.current };
}

export interface Connection<Node, About = unknown> {
  edges: { node: Node }[];
  pageInfo: { hasNextPage: boolean; endCursor: string | null };
  totalCount?: number;
  /** What else the answer says of the whole list. */
  about?: About;
}

export interface Rows<Node, About = unknown> {
  nodes: Node[];
  about?: About;
  total: number | undefined;
  /** The cursor of the next page; null on the last. */
  next: string | null;
}

export interface Paged<Node, About = unknown> extends Query<Rows<Node, About>> {
  more: () => void;
}

const mostLists = 12;

/** The lists that were read last, oldest first, so that going back to one shows all its pages at once. */
const lists = new Map<string, { pages: number; rows: Rows<unknown> }>();

function keepList(key: string, pages: number, rows: Rows<unknown>) {
  lists.delete(key);
  lists.set(key, { pages, rows });
  if (lists.size > mostLists) lists.delete(lists.keys().next().value!);
}

/** Call it when the viewer or their rank changes: they may no longer read what was kept. */
export function forgetLists() {
  lists.clear();
}

/**
 * Reads a connection a page at a time. The operation takes `$after`. A refresh reads all the shown pages again, and so
 * does coming back to a list, which meanwhile shows as it was left.
 */
export function usePaged<Data, Variables extends { after?: string | null }, Node, About = unknown>(
  operation: Operation<Data, Variables>,
  variables: NoInfer<Variables>,
  pick: (data: Data) => Connection<Node, About> | null | undefined,
): Paged<Node, About> {
  const key = operation.toString() + JSON.stringify([variables, currentGuild()]);
  const known = lists.get(key) as { pages: number; rows: Rows<Node, About> } | undefined;
  const wanted = useMemo(() => ({ pages: lists.get(key)?.pages ?? 1 }), [key]);
  const [, setClicks] = useState(0);
  const { pages } = wanted;

  const load = async (signal: AbortSignal) => {
    const kept = known && known.pages < pages ? known : undefined;
    let rows: Rows<Node, About> = kept?.rows ?? { nodes: [], total: undefined, next: null };
    for (let page = kept?.pages ?? 0; page < pages && (page === 0 || rows.next); page++) {
      const list = pick(await request(operation, { ...variables, after: rows.next }, { signal }));
      rows = {
        nodes: [...rows.nodes, ...(list?.edges.map((edge) => edge.node) ?? [])],
        about: list?.about,
        total: list?.totalCount,
        next: list?.pageInfo.hasNextPage ? list.pageInfo.endCursor : null,
      };
    }
    keepList(key, pages, rows);
    return rows;
  };
  const query = useLoad(key, load, pages);
  const more = () => {
    wanted.pages = pages + 1;
    setClicks((n) => n + 1);
  };
  return { ...query, data: query.data ?? (query.error ? undefined : known?.rows), more };
}
